note model: d
expanded class ANGLE
inherit ANY redefine is_equal end
feature
	d: INTEGER
	is_equal (other: like Current): BOOLEAN do Result := d \\ 360 = other.d \\ 360 ensure then Result = (d \\ 360 = other.d \\ 360) end
end
