class FLAT
inherit
	SHAPE
feature
invariant
	a = 0
end
