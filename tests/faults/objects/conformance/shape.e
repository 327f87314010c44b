note
	model: a
class SHAPE
feature
	a: INTEGER
end
