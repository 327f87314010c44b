class ROUND
inherit
	SHAPE
feature
invariant
	a = 3
end
