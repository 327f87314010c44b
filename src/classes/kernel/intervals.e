class ARRAY2 [G]

inherit
	ARRAY [G]
		rename
			make as array_make, item as array_item, put as array_put, force as array_force, resize as array_resize,
			wipe_out as array_wipe_out, make_filled as array_make_filled
		end

create
	make, make_filled

feature

	make (rows, columns: INTEGER)
		require
			nb_rows_non_negative: rows >= 0
			nb_columns_non_negative: columns >= 0
			both_zero_or_both_non_zero: (rows = 0) = (columns = 0)
			has_default: rows * columns /= 0 implies ({G}).has_default
		local
			blank: detachable G
		do
			make_filled (blank, rows, columns)
		end

	make_filled (v: G; rows, columns: INTEGER)
		require
			nb_rows_non_negative: rows >= 0
			nb_columns_non_negative: columns >= 0
			both_zero_or_both_non_zero: (rows = 0) = (columns = 0)
		do
			array_make_filled (v, 1, rows * columns)
			height := rows
			width := columns
		end

	height, width: INTEGER

	item alias "[]" (row, column: INTEGER): G assign put
		require
			valid_row: 1 <= row and row <= height
			valid_column: 1 <= column and column <= width
		do
			Result := area [(row - 1) * width + column - 1]
		end

	put (v: like item; row, column: INTEGER)
		require
			valid_row: 1 <= row and row <= height
			valid_column: 1 <= column and column <= width
		do
			area.put (v, (row - 1) * width + column - 1)
		end

	force (v: like item; row, column: INTEGER)
		require
			row_large_enough: 1 <= row
			column_large_enough: 1 <= column
			has_default: ({G}).has_default
		do
			resize (row, column)
			put (v, row, column)
		end

	initialize (v: G)
		do
			fill_with (v)
		end

	wipe_out
		do
			make (0, 0)
		end

	resize (rows, columns: INTEGER)
		require
			valid_row: rows >= 1
			valid_column: columns >= 1
			has_default: ({G}).has_default
		do
			resize_with_default (({G}).default, rows, columns)
		end

	resize_with_default (v: G; rows, columns: INTEGER)
		require
			valid_row: rows >= 1
			valid_column: columns >= 1
		local
			previous: like Current
		do
			if rows > height or columns > width then
				previous := standard_twin
				make_filled (v, rows.max (height), columns.max (width))
				across 0 |..| (previous.height - 1) is row loop
					area.copy_data (previous.area, row * previous.width, row * width, previous.width)
				end
			end
		end

end

class INTEGER_INTERVAL

inherit
	RESIZABLE [INTEGER]
		undefine
			changeable_comparison_criterion
		end
	INDEXABLE [INTEGER, INTEGER]
		rename
			put as indexable_put, bag_put as put
		undefine
			changeable_comparison_criterion
		end
	SET [INTEGER]

create
	make

feature {NONE}

	make (low, high: INTEGER)
		do
			lower := if low <= high then low else 1 end
			upper := if low <= high then high else 0 end
		end

	prune (v: INTEGER)
		do
		end

	indexable_put (v, i: INTEGER)
		do
		end

feature -- Queries

	lower, upper: INTEGER

	lower_defined, upper_defined, extendible: BOOLEAN = True

	prunable: BOOLEAN = False

	item alias "[]", at alias "@" (i: INTEGER): INTEGER
		do
			Result := i
		end

	has alias "∋", valid_index (v: INTEGER): BOOLEAN
		do
			Result := lower <= v and v <= upper
		end

	occurrences (v: INTEGER): INTEGER
		do
			Result := has (v).to_integer
		end

	count, capacity: INTEGER
		do
			Result := upper - lower + 1
		end

	is_equal (other: like Current): BOOLEAN
		do
			Result := lower = other.lower and upper = other.upper
		end

	all_cleared: BOOLEAN
		do
			Result := lower = 0 and upper = 0
		end

	subinterval (first, last: INTEGER): like Current
		do
			create Result.make (first, last)
		end

	as_array: ARRAY [INTEGER]
		do
			create Result.make_filled (0, lower, upper)
			across lower |..| upper is i loop
				Result.put (i, i)
			end
		end

	linear_representation: LINEAR [INTEGER]
		do
			Result := as_array.linear_representation
		end

feature -- Commands

	adapt (other: INTEGER_INTERVAL)
		require
			other_not_void: other /= Void
		do
			resize_exactly (other.lower, other.upper)
		end

	extend, put (v: INTEGER)
		do
			if v < lower then
				lower := v
			else
				upper := upper.max (v)
			end
		end

	resize (low, high: INTEGER)
		do
			resize_exactly (low.min (lower), high.max (upper))
		end

	resize_exactly (low, high: INTEGER)
		do
			lower := low
			upper := high
		end

	grow (n: INTEGER)
		do
			upper := upper.max (lower + n - 1)
		end

	trim
		do
		end

	wipe_out
		do
			make (1, 0)
		end

feature -- Iteration

	do_all (action: PROCEDURE [INTEGER])
		require
			action_exists: action /= Void
		do
			across lower |..| upper is i loop
				action.call ([i])
			end
		end

	for_all (test: FUNCTION [INTEGER, BOOLEAN]): BOOLEAN
		require
			condition_not_void: test /= Void
		do
			Result := across lower |..| upper is i all test.item ([i]) end
		end

	exists (test: FUNCTION [INTEGER, BOOLEAN]): BOOLEAN
		require
			condition_not_void: test /= Void
		do
			Result := across lower |..| upper is i some test.item ([i]) end
		end

	exists1 (test: FUNCTION [INTEGER, BOOLEAN]): BOOLEAN
		require
			condition_not_void: test /= Void
		do
			Result := hold_count (test) = 1
		end

	hold_count (test: FUNCTION [INTEGER, BOOLEAN]): INTEGER
		require
			condition_not_void: test /= Void
		do
			across lower |..| upper is i loop
				Result := Result + test.item ([i]).to_integer
			end
		end

end
