class GRID
create make, make_zero, make_any_lower
feature
	cells: ARRAY [INTEGER]

	make
		do cells := <<1, 2>>
		ensure cells.lower = 1; cells.count = 2; cells [1] = 1; cells [2] = 2
		end

	make_zero
		do create cells.make_filled (0, 1, 2)
		ensure cells.lower = 1; cells.count = 2; cells [1] = 0; cells [2] = 0
		end

	make_any_lower
		do create cells.make_empty
		ensure cells.count = 0
		end

end
