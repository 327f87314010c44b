class ROUND
inherit
	SHAPE
feature
end
