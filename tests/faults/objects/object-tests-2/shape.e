note
	model: a
class SHAPE
feature
	a: INTEGER
invariant
	a >= 0
end
