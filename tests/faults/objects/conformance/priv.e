class PRIV
inherit
	{NONE} SHAPE
feature
end
