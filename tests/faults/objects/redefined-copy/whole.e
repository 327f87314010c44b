note model: part
class WHOLE
inherit ANY redefine copy, is_equal end
create make
feature
	part: PART
	make do create part end
	copy (other: like Current) do part := other.part.twin ensure then other /= Current implies part /= other.part end
	is_equal (other: like Current): BOOLEAN do Result := part.v = other.part.v ensure then Result = (part.v = other.part.v) end
end
