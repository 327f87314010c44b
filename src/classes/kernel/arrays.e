class ARRAY [G]

inherit
	RESIZABLE [G]
	INDEXABLE [G, INTEGER]
	TO_SPECIAL [G]

create
	make_empty, make, make_filled, make_from_array, make_from_special

convert
	to_special: {SPECIAL [G]}

feature -- Creation

	make_empty
		do
			make (1, 0)
		end

	make (low, high: INTEGER)
		require
			valid_bounds: low <= high + 1
			has_default: low <= high implies ({G}).has_default
		local
			blank: detachable G
		do
			make_filled (blank, low, high)
		end

	make_filled (v: G; low, high: INTEGER)
		require
			valid_bounds: low <= high + 1
		do
			lower := low
			upper := high
			create area.make_filled (v, high - low + 1)
		end

	make_from_array (other: ARRAY [G])
		require
			array_exists: other /= Void
		do
			area := other.area
			lower := other.lower
			upper := other.upper
		end

	make_from_special (items: SPECIAL [G])
		require
			special_attached: items /= Void
		do
			area := items
			lower := 1
			upper := items.count
		end

feature -- Queries

	lower, upper: INTEGER

	count, capacity: INTEGER
		do
			Result := upper - lower + 1
		end

	item alias "[]", at alias "@" (i: INTEGER): G assign put
		do
			Result := area [i - lower]
		end

	entry (i: INTEGER): G
		require
			valid_key: valid_index (i)
		do
			Result := item (i)
		end

	valid_index (i: INTEGER): BOOLEAN
		do
			Result := lower <= i and i <= upper
		end

	has (v: G): BOOLEAN
		do
			Result := across 0 |..| (count - 1) is i some are_matching_items (area [i], v) end
		end

	occurrences (v: G): INTEGER
		do
			across 0 |..| (count - 1) is i loop
				Result := Result + are_matching_items (area [i], v).to_integer
			end
		end

	is_equal (other: like Current): BOOLEAN
		do
			if lower = other.lower and upper = other.upper and object_comparison = other.object_comparison then
				Result := same_items (other) or else (object_comparison and then across 0 |..| (count - 1) is i all area [i] ~ other.area [i] end)
			end
		end

	same_items (other: like Current): BOOLEAN
		require
			other_not_void: other /= Void
		do
			Result := count = other.count and then area.same_items (other.area, 0, 0, count)
		end

	all_default: BOOLEAN
		do
			Result := count = 0 or else (({G}).has_default and then filled_with (({G}).default))
		end

	filled_with (v: G): BOOLEAN
		do
			Result := area.filled_with (v, 0, count - 1)
		end

	full: BOOLEAN
		do
			Result := True
		end

	extendible, prunable: BOOLEAN
		do
			Result := False
		end

	resizable: BOOLEAN
		do
			Result := ({G}).has_default
		end

	to_special: SPECIAL [G]
		do
			Result := area
		end

	subarray (first, last: INTEGER): ARRAY [G]
		require
			valid_start_pos: lower <= first
			valid_end_pos: last <= upper
			valid_bounds: first <= last + 1
		local
			items: SPECIAL [G]
		do
			create items.make_empty (last - first + 1)
			items.copy_data (area, first - lower, 0, last - first + 1)
			create Result.make_from_special (items)
			Result.rebase (first)
		end

	linear_representation: LINEAR [G]
		do
			create {ARRAYED_LIST [G]} Result.make_from_iterable (Current)
		end

feature -- Iteration

	new_cursor: ARRAY_ITERATION_CURSOR [G]
		do
			create Result.make (Current)
		end

	do_all (action: PROCEDURE [G])
		require
			action_not_void: action /= Void
		do
			area.do_all_in_bounds (action, 0, count - 1)
		end

	do_if (action: PROCEDURE [G]; test: FUNCTION [G, BOOLEAN])
		require
			action_not_void: action /= Void
			test_not_void: test /= Void
		do
			area.do_if_in_bounds (action, test, 0, count - 1)
		end

	there_exists (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		require
			test_not_void: test /= Void
		do
			Result := area.there_exists_in_bounds (test, 0, count - 1)
		end

	for_all (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		require
			test_not_void: test /= Void
		do
			Result := area.for_all_in_bounds (test, 0, count - 1)
		end

	do_all_with_index (action: PROCEDURE [G, INTEGER])
		do
			across lower |..| upper is i loop
				action.call ([item (i), i])
			end
		end

	do_if_with_index (action: PROCEDURE [G, INTEGER]; test: FUNCTION [G, INTEGER, BOOLEAN])
		do
			across lower |..| upper is i loop
				if test.item ([item (i), i]) then
					action.call ([item (i), i])
				end
			end
		end

feature -- Commands

	put (v: like item; i: INTEGER)
		do
			area.put (v, i - lower)
		end

	enter (v: like item; i: INTEGER)
		require
			valid_key: valid_index (i)
		do
			area.put (v, i - lower)
		end

	force (v: like item; i: INTEGER)
		require
			has_default_if_too_low: (i < lower - 1 and lower /= {INTEGER}.min_value) implies ({G}).has_default
			has_default_if_too_high: (i > upper + 1 and upper /= {INTEGER}.max_value) implies ({G}).has_default
		local
			blank: detachable G
		do
			widen_bounds (blank, i, i)
			area.put (v, i - lower)
		end

	force_and_fill (v: like item; i: INTEGER)
		do
			widen_bounds (v, i, i)
			area.put (v, i - lower)
		end

	fill_with (v: G)
		do
			area.fill_with (v, 0, count - 1)
		end

	subcopy (other: ARRAY [like item]; first, last, i: INTEGER)
		require
			other_not_void: other /= Void
			valid_start_pos: first >= other.lower
			valid_end_pos: last <= other.upper
			valid_bounds: first <= last + 1
			valid_index_pos: i >= lower
			enough_space: upper - i >= last - first
		do
			area.copy_data (other.area, first - other.lower, i - lower, last - first + 1)
		end

	copy (other: like Current)
		do
			if other /= Current then
				standard_copy (other)
				area := other.area.standard_twin
			end
		end

	wipe_out
		do
			discard_items
		end

	discard_items
		require
			has_default: ({G}).has_default
		do
			create area.make_filled (({G}).default, count)
		end

	clear_all
		require
			has_default: ({G}).has_default
		do
			fill_with (({G}).default)
		end

feature -- Bounds

	keep_head (n: INTEGER)
		require
			non_negative_argument: n >= 0
		do
			if n < count then
				reallocate_area (n, 0, n)
				upper := lower + n - 1
			end
		end

	keep_tail (n: INTEGER)
		require
			non_negative_argument: n >= 0
		do
			if n < count then
				reallocate_area (n, count - n, n)
				lower := upper - n + 1
			end
		end

	remove_head (n: INTEGER)
		require
			n_non_negative: n >= 0
		do
			keep_tail (count - n.min (count))
		end

	remove_tail (n: INTEGER)
		require
			n_non_negative: n >= 0
		do
			keep_head (count - n.min (count))
		end

	grow (n: INTEGER)
		do
			if n > count then
				conservative_resize (lower, lower + n - 1)
			end
		end

	conservative_resize, resize (low, high: INTEGER)
		require
			good_indices: low <= high
			has_default: ({G}).has_default
		do
			conservative_resize_with_default (({G}).default, low, high)
		end

	conservative_resize_with_default (v: G; low, high: INTEGER)
		require
			good_indices: low <= high
		do
			if area.capacity = 0 then
				make_filled (v, low, high)
			else
				widen_bounds (v, low, high)
			end
		end

	trim
		do
			if count < area.capacity then
				reallocate_area (count, 0, count)
			end
		end

	rebase (low: INTEGER)
		do
			upper := low + count - 1
			lower := low
		end

feature {NONE}

	prune, extend (v: G)
		do
		end

	widen_bounds (filler: G; low, high: INTEGER)
		local
			shift, size: INTEGER
		do
			if low < lower or high > upper then
				shift := lower - low.min (lower)
				size := (high.max (upper).to_integer_64 - low.min (lower) + 1).min ({INTEGER}.max_value).to_integer_32
				if size > area.capacity then
					reallocate_area (size.max (count + additional_space), 0, count)
				end
				area.fill_with (filler, count, size - 1)
				if shift > 0 then
					area.copy_data (area, 0, shift, count)
					area.fill_with (filler, 0, shift - 1)
				end
				lower := lower - shift
				upper := lower + size - 1
			end
		end

end
