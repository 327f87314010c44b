expanded class PT

create default_create, make

feature

	x, y: INTEGER

	set_x (i: INTEGER) do x := i ensure x = i end

	make (a, b: INTEGER) do x := a; y := b ensure x = a; y = b end

end
