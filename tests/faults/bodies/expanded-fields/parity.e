note model: v
expanded class PARITY
inherit ANY redefine is_equal end
feature
	v: NATURAL
	is_equal (o: like Current): BOOLEAN do Result := v \\ 2 = o.v \\ 2 ensure then Result = (v \\ 2 = o.v \\ 2) end
end
