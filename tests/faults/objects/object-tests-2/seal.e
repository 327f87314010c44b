frozen class SEAL
inherit
	SHAPE
feature
end
