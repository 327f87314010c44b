note
	model: v, w
class RICH inherit BASE0
feature
	w: INTEGER
end
