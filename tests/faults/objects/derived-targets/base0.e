note
	model: v
class BASE0
feature
	v: INTEGER
end
