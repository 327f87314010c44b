note
	kernel: core

frozen class SPECIAL [G]
	-- Until 2010 an area was always full. One that `make` created still is, and so is any in a library of that age.

inherit
	READABLE_INDEXABLE [G]

create
	make, make_empty, make_filled

feature {NONE}

	make_empty (n: INTEGER)
		note
			primitive: area_make
		external
			"built_in"
		end

	make (n: INTEGER)
		do
			make_filled (({G}).default, n)
			mark_full (True)
		end

	make_filled (v: G; n: INTEGER)
		do
			make_empty (n)
			fill_with (v, 0, n - 1)
		end

	mark_full (flag: BOOLEAN)
		note
			primitive: set_flag
		external
			"built_in"
		end

	is_always_full: BOOLEAN
		note
			primitive: area_is_always_full
		external
			"built_in"
		end

feature -- Queries

	item alias "[]", at alias "@" (i: INTEGER): G assign put
		note
			primitive: area_item
		external
			"built_in"
		end

	lower: INTEGER = 0

	upper: INTEGER
		do
			Result := count - 1
		end

	count: INTEGER
		note
			primitive: field_count
		external
			"built_in"
		end

	capacity: INTEGER
		note
			primitive: area_capacity
		external
			"built_in"
		end

	valid_index (i: INTEGER): BOOLEAN
		do
			Result := 0 <= i and i < count
		end

	index_of (v: G; start: INTEGER): INTEGER
		require
			valid_start_position: start >= 0
		do
			from Result := start until Result >= count or else item (Result) ~ v loop
				Result := Result + 1
			end
			Result := if Result < count then Result else -1 end
		end

	filled_with (v: G; first, last: INTEGER): BOOLEAN
		require
			start_index_non_negative: first >= 0
			start_index_not_too_big: first <= last + 1
			end_index_valid: last < count
		do
			Result := across first |..| last is i all item (i) = v end
		end

	is_default (i: INTEGER): BOOLEAN
		do
			Result := item (i) = ({G}).default
		end

	all_default (first, last: INTEGER): BOOLEAN
		require
			start_index_non_negative: first >= 0
			start_index_not_too_big: first <= last + 1
			end_index_valid: last < count
		do
			Result := filled_with (({G}).default, first, last)
		end

	same_items (other: like Current; source, destination, n: INTEGER): BOOLEAN
		note
			primitive: area_same_items
		require
			other_not_void: other /= Void
			source_index_non_negative: source >= 0
			destination_index_non_negative: destination >= 0
			n_non_negative: n >= 0
			n_is_small_enough_for_source: source + n <= other.count
			n_is_small_enough_for_destination: destination + n <= count
		external
			"built_in"
		end

	to_array: ARRAY [G]
		do
			create Result.make_from_special (Current)
		end

feature -- Commands

	put (v: G; i: INTEGER)
		note
			primitive: area_put
		external
			"built_in"
		end

	extend (v: G)
		note
			primitive: area_extend
		external
			"built_in"
		end

	put_default (i: INTEGER)
		do
			put (({G}).default, i)
		end

	force (v: G; i: INTEGER)
		do
			if i = count then
				extend (v)
			else
				put (v, i)
			end
		end

	fill_with (v: G; first, last: INTEGER)
		note
			primitive: area_fill
		require
			start_index_non_negative: first >= 0
			start_index_in_bound: first <= count
			start_index_not_too_big: first <= last + 1
			end_index_valid: last < capacity
		external
			"built_in"
		end

	fill_with_default (first, last: INTEGER)
		require
			start_index_non_negative: first >= 0
			start_index_not_too_big: first <= last + 1
			end_index_valid: last < count
		do
			fill_with (({G}).default, first, last)
		end

	extend_filled (v: G)
		do
			fill_with (v, count, capacity - 1)
		end

	replace_all (v: G)
		do
			fill_with (v, 0, upper)
		end

	clear_all
		do
			replace_all (({G}).default)
		end

	copy_data (other: SPECIAL [G]; source, destination, n: INTEGER)
		note
			primitive: area_copy
		require
			other_not_void: other /= Void
			source_index_non_negative: source >= 0
			destination_index_non_negative: destination >= 0
			destination_index_in_bound: destination <= count
			n_non_negative: n >= 0
			n_is_small_enough_for_source: source + n <= other.count
			n_is_small_enough_for_destination: destination + n <= capacity
		external
			"built_in"
		end

	move_data, overlapping_move, non_overlapping_move (source, destination, n: INTEGER)
		require
			source_index_non_negative: source >= 0
			destination_index_non_negative: destination >= 0
			destination_index_in_bound: destination <= count
			n_non_negative: n >= 0
			n_is_small_enough_for_source: source + n <= count
			n_is_small_enough_for_destination: destination + n <= capacity
		do
			copy_data (Current, source, destination, n)
		end

	insert_data (other: SPECIAL [G]; source, destination, n: INTEGER)
		require
			other_not_void: other /= Void
			source_index_non_negative: source >= 0
			destination_index_non_negative: destination >= 0
			destination_index_in_bound: destination <= count
			n_non_negative: n >= 0
			n_is_small_enough_for_source: source + n <= other.count
			n_is_small_enough_for_destination: count + n <= capacity
		local
			before: like Current
		do
			before := standard_twin
			copy_data (other, source, destination, n)
			copy_data (before, destination, destination + n, before.count - destination)
		end

	keep_head (n: INTEGER)
		note
			primitive: area_truncate
		require
			non_negative_argument: n >= 0
			less_than_count: n <= count
		external
			"built_in"
		end

	keep_tail (n: INTEGER)
		require
			non_negative_argument: n >= 0
			less_than_count: n <= count
		do
			copy_data (Current, count - n, 0, n)
			keep_head (n)
		end

	remove_head (n: INTEGER)
		require
			non_negative_argument: n >= 0
			less_than_count: n <= count
		do
			keep_tail (count - n)
		end

	remove_tail (n: INTEGER)
		require
			non_negative_argument: n >= 0
			less_than_count: n <= count
		do
			keep_head (count - n)
		end

	wipe_out
		do
			keep_head (0)
		end

feature -- Resizing, which always gives a new area

	resized_area, aliased_resized_area (n: INTEGER): like Current
		require
			n_non_negative: n >= 0
		do
			if is_always_full then
				create Result.make (n)
			else
				create Result.make_empty (n)
			end
			Result.copy_data (Current, 0, 0, n.min (count))
		end

	resized_area_with_default, aliased_resized_area_with_default (v: G; n: INTEGER): like Current
		require
			n_non_negative: n >= 0
		do
			Result := resized_area (n)
			Result.fill_with (v, n.min (count), n - 1)
		end

	aliased_resized_area_and_keep (n, destination, kept: INTEGER): like Current
		require
			n_non_negative: n >= 0
		do
			create Result.make (n)
			Result.copy_data (Current, 0, destination, kept)
		end

feature -- Iteration

	do_all_in_bounds (action: PROCEDURE [G]; first, last: INTEGER)
		require
			action_not_void: action /= Void
		do
			across first |..| last is i loop action.call ([item (i)]) end
		end

	do_all_with_index_in_bounds (action: PROCEDURE [G, INTEGER]; first, last: INTEGER)
		require
			action_not_void: action /= Void
		do
			across first |..| last is i loop action.call ([item (i), i - first]) end
		end

	do_if_in_bounds (action: PROCEDURE [G]; test: PREDICATE [G]; first, last: INTEGER)
		require
			action_not_void: action /= Void
			test_not_void: test /= Void
		do
			across first |..| last is i loop
				if test.item ([item (i)]) then
					action.call ([item (i)])
				end
			end
		end

	do_if_with_index_in_bounds (action: PROCEDURE [G, INTEGER]; test: PREDICATE [G, INTEGER]; first, last: INTEGER)
		require
			action_not_void: action /= Void
			test_not_void: test /= Void
		do
			across first |..| last is i loop
				if test.item ([item (i), i - first]) then
					action.call ([item (i), i - first])
				end
			end
		end

	there_exists_in_bounds (test: PREDICATE [G]; first, last: INTEGER): BOOLEAN
		require
			test_not_void: test /= Void
		do
			Result := across first |..| last is i some test.item ([item (i)]) end
		end

	for_all_in_bounds (test: PREDICATE [G]; first, last: INTEGER): BOOLEAN
		require
			test_not_void: test /= Void
		do
			Result := across first |..| last is i all test.item ([item (i)]) end
		end

end
