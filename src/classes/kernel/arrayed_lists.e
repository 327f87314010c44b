deferred class BUILT_IN_INDEXED_LIST [G]
	-- A list whose position is a number.

inherit
	DYNAMIC_LIST [G]

feature

	index: INTEGER

	start
		do
			index := 1
		end

	finish
		do
			index := count
		end

	forth
		do
			index := index + 1
		end

	back
		do
			index := index - 1
		end

	go_i_th (i: INTEGER)
		do
			index := i
		end

	move (n: INTEGER)
		do
			index := index + n.max (-index).min (count + 1 - index)
		end

	replace (v: like item)
		do
			put_i_th (v, index)
		end

	put_left (v: like item)
		do
			insert_at_position (v, index)
			index := index + 1
		end

	put_right (v: like item)
		do
			insert_at_position (v, index + 1)
		end

	remove
		do
			remove_at_position (index)
		end

	remove_left
		do
			remove_i_th (index - 1)
		end

	remove_right
		do
			remove_at_position (index + 1)
		end

	remove_i_th (i: INTEGER)
		do
			remove_at_position (i)
			if index > i then
				index := index - 1
			end
		end

feature {NONE}

	insert_at_position (v: G; i: INTEGER)
		deferred
		end

	remove_at_position (i: INTEGER)
		deferred
		end

end

class ARRAYED_LIST [G]

inherit
	BUILT_IN_INDEXED_LIST [G]
	TO_SPECIAL [G]
		rename
			put as array_put, at as array_at, item as array_item, valid_index as array_valid_index, area as area_v2
		undefine
			is_equal
		end
	RESIZABLE [G]
		undefine
			is_equal
		end
	MISMATCH_CORRECTOR
		undefine
			is_equal
		end

create
	make, make_filled, make_from_array, make_from_iterable

convert
	make_from_iterable ({ARRAY [G]})

feature -- Creation

	make (n: INTEGER)
		require
			valid_number_of_items: n >= 0
		do
			create area_v2.make_empty (n)
			index := 0
		end

	make_filled (n: INTEGER)
		require
			valid_number_of_items: n >= 0
			has_default: ({G}).has_default
		do
			create area_v2.make_filled (({G}).default, n)
			index := 0
		end

	make_from_array (items: ARRAY [G])
		require
			array_exists: items /= Void
		do
			area_v2 := items.area
			index := 0
		end

	make_from_iterable (other: ITERABLE [G])
		do
			make (estimated_count_of (other))
			across other is v loop
				insert_at_position (v, count + 1)
			end
		end

feature -- Queries

	area: SPECIAL [G]
		do
			Result := area_v2
		end

	item: G
		do
			Result := area_v2 [index - 1]
		end

	i_th alias "[]", at alias "@" (i: INTEGER): like item assign put_i_th
		do
			Result := area_v2 [i - 1]
		end

	count, upper: INTEGER
		do
			Result := area_v2.count
		end

	capacity: INTEGER
		do
			Result := area_v2.capacity
		end

	valid_index (i: INTEGER): BOOLEAN
		do
			Result := 1 <= i and i <= area_v2.count
		end

	has (v: like item): BOOLEAN
		do
			if object_comparison then
				Result := area_v2.index_of (v, 0) >= 0
			else
				Result := across 0 |..| (count - 1) is i some area_v2 [i] = v end
			end
		end

	all_default: BOOLEAN
		require
			has_default: ({G}).has_default
		do
			Result := area_v2.all_default (0, count - 1)
		end

	is_inserted (v: G): BOOLEAN
		do
			Result := count > 0 and then (v = last or else (not off and then v = item))
		end

	cursor: ARRAYED_LIST_CURSOR
		do
			create Result.make (index)
		end

	valid_cursor (p: CURSOR): BOOLEAN
		do
			Result := attached {ARRAYED_LIST_CURSOR} p as mark and then valid_cursor_index (mark.index)
		end

	to_array: ARRAY [G]
		do
			create Result.make_from_special (area_v2)
		end

	duplicate (n: INTEGER): like Current
		do
			create Result.make (n.min (count - index + 1))
			Result.area_v2.copy_data (area_v2, index - 1, 0, Result.capacity)
		end

feature -- Iteration

	new_cursor: ARRAYED_LIST_ITERATION_CURSOR [G]
		do
			create Result.make (Current)
		end

	do_all (action: PROCEDURE [G])
		do
			to_array.do_all (action)
		end

	do_if (action: PROCEDURE [G]; test: FUNCTION [G, BOOLEAN])
		do
			to_array.do_if (action, test)
		end

	there_exists (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		do
			Result := to_array.there_exists (test)
		end

	for_all (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		do
			Result := to_array.for_all (test)
		end

	do_all_with_index (action: PROCEDURE [G, INTEGER])
		require
			action_not_void: action /= Void
		do
			to_array.do_all_with_index (action)
		end

	do_if_with_index (action: PROCEDURE [G, INTEGER]; test: FUNCTION [G, INTEGER, BOOLEAN])
		require
			action_not_void: action /= Void
			test_not_void: test /= Void
		do
			to_array.do_if_with_index (action, test)
		end

feature -- Commands

	go_to (p: CURSOR)
		do
			if attached {ARRAYED_LIST_CURSOR} p as mark then
				index := mark.index
			end
		end

	search (v: like item)
		do
			from index := index.max (1) until index > count or else are_matching_items (v, area_v2 [index - 1]) loop
				index := index + 1
			end
		end

	put_i_th (v: like item; i: INTEGER)
		do
			area_v2.put (v, i - 1)
		end

	extend, force (v: like item)
		do
			if area_v2.count = area_v2.capacity then
				grow (count + 1 + additional_space)
			end
			area_v2.extend (v)
		end

	put_front (v: like item)
		do
			insert_at_position (v, 1)
			index := index + 1
		end

	append (s: SEQUENCE [G])
		do
			if attached {ARRAYED_LIST [G]} s as other then
				grow (count + other.count)
				area_v2.copy_data (other.area_v2, 0, count, other.count)
			else
				Precursor (s)
			end
		end

	merge_left (other: ARRAYED_LIST [G])
		local
			n: INTEGER
		do
			n := other.count
			index := index - 1
			merge_right (other)
			index := index + n + 1
		end

	merge_right (other: ARRAYED_LIST [G])
		do
			grow (count + other.count)
			area_v2.insert_data (other.area_v2, 0, index, other.count)
			if other.count > 0 then
				other.wipe_out
			end
		end

	prune (v: like item)
		do
			search (v)
			if index <= count then
				remove
			end
		end

	prune_all (v: like item)
		local
			kept: INTEGER
		do
			across 0 |..| (count - 1) is i loop
				if not are_matching_items (v, area_v2 [i]) then
					area_v2.put (area_v2 [i], kept)
					kept := kept + 1
				end
			end
			area_v2.keep_head (kept)
			index := kept + 1
		end

	wipe_out
		do
			area_v2.keep_head (0)
			index := 0
		end

	copy (other: like Current)
		do
			if other /= Current then
				standard_copy (other)
				reallocate_area (capacity, 0, count)
			end
		end

	grow (n: INTEGER)
		do
			if n > capacity then
				reallocate_area (n, 0, count)
			end
		end

	resize (n: INTEGER)
		require
			resizable: resizable
			new_capacity_large_enough: n >= capacity
		do
			grow (n)
		end

	trim
		do
			if count < capacity then
				reallocate_area (count, 0, count)
			end
		end

feature {NONE}

	new_chain: like Current
		do
			create Result.make (0)
		end

	new_filled_list (n: INTEGER): like Current
		do
			create Result.make (n)
		end

	insert, insert_at_position (v: G; i: INTEGER)
		do
			if count = capacity then
				grow (count + additional_space + (i > count).to_integer)
			end
			area_v2.extend (v)
			area_v2.copy_data (area_v2, i - 1, i, count - i)
			area_v2.put (v, i - 1)
		end

	remove_at_position (i: INTEGER)
		do
			area_v2.copy_data (area_v2, i, i - 1, count - i)
			area_v2.keep_head (count - 1)
		end

end
