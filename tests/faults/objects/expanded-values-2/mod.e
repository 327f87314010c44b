expanded class MOD

inherit ANY redefine is_equal end

feature

	v: INTEGER

	is_equal (o: like Current): BOOLEAN do Result := (v - o.v) \\ 2 = 0 ensure then Result = ((v - o.v) \\ 2 = 0) end

end
