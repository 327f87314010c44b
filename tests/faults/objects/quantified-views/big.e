class BIG
inherit
	BOX
feature
invariant
	v > 9
end
