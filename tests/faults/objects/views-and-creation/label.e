note model: w, c
class LABEL
inherit SHAPE redefine is_equal end
feature
	c: INTEGER
	is_equal (other: like Current): BOOLEAN do Result := c = other.c ensure then Result = (c = other.c) end
end
