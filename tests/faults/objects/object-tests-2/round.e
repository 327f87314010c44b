note
	model: a, r
class ROUND
inherit
	SHAPE
feature
	r: INTEGER
invariant
	a >= 3; r = a + 1
end
