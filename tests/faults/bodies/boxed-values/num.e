note model: v
class NUM
feature
	v: INTEGER
end
