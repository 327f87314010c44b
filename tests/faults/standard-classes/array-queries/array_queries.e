note
	model: level

deferred class ARRAY_QUERIES

feature

	level: INTEGER

	upper_fits (a: attached ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			(a.upper.to_integer_64 <= 2147483647) implies Result = 0
		end

	sub_item (a: attached ARRAY [INTEGER]): INTEGER
		require
			a.lower = 1 and a.count >= 3
		deferred
		ensure
			(a.subarray (2, 3) [3] = a [3]) implies Result = 0
		end

	same_eq (a, b: attached ARRAY [INTEGER]): INTEGER
		require
			a.same_items (b)
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	grid_flat (g: attached ARRAY2 [INTEGER]): INTEGER
		require
			g.height >= 2 and g.width >= 1
		deferred
		ensure
			(g.entry (g.width + 1) = g [2, 1]) implies Result = 0
		end

	grid_eq (g, h: attached ARRAY2 [INTEGER]): INTEGER
		require
			g ~ h
		deferred
		ensure
			(g.height = h.height) implies Result = 0
		end

	area_up (s: attached SPECIAL [INTEGER]): INTEGER
		deferred
		ensure
			(s.upper = s.count - 1 and s.to_array.upper = s.count) implies Result = 0
		end

	span (i, j: INTEGER): INTEGER
		require
			i > j
		deferred
		ensure
			((i |..| j).count = 0 and (i |..| j).lower = 1) implies Result = 0
		end

	span_view (x: attached INTEGER_INTERVAL; s: attached SET [INTEGER]): INTEGER
		require
			s = x
		deferred
		ensure
			(s.has (3) = x.has (3)) implies Result = 0
		end

	arr_iter_view (a: attached ARRAY [INTEGER]; it: attached ITERABLE [INTEGER]): INTEGER
		require
			it = a
		deferred
		ensure
			(across it as c all a.has (c.item) end) implies Result = 0
		end

	rev_index (a: attached ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			(across a.new_cursor.reversed as c all c.is_first implies c.target_index = a.upper end) implies Result = 0
		end

end
