class LINKED_LIST [G]
	-- The cells are linked for heirs that walk them, and also stand in an area, where any is found at once.

inherit
	BUILT_IN_INDEXED_LIST [G]

create
	make, make_from_iterable

convert
	make_from_iterable ({ARRAY [G]})

feature {NONE}

	make
		do
			create cell_area.make_empty (0)
			index := 0
		end

	make_from_iterable (other: ITERABLE [G])
		do
			make
			across other is v loop
				extend (v)
			end
		end

feature -- Queries

	count: INTEGER
		do
			Result := cell_area.count
		end

	full: BOOLEAN = False

	item: G
		do
			Result := cell_area [index - 1].item
		end

	i_th alias "[]", at alias "@" (i: INTEGER): like item assign put_i_th
		do
			Result := cell_area [i - 1].item
		end

	has (v: like item): BOOLEAN
		do
			Result := across 0 |..| (count - 1) is i some are_matching_items (v, cell_area [i].item) end
		end

	cursor: LINKED_LIST_CURSOR [G]
		do
			create Result.make (active, after, before)
		end

	valid_cursor (p: CURSOR): BOOLEAN
		do
			Result := attached {LINKED_LIST_CURSOR [G]} p as mark and then (mark.after or mark.before or position_of_cell (mark.active) > 0)
		end

	new_cursor: LINKED_LIST_ITERATION_CURSOR [G]
		do
			create Result.make (Current)
		end

feature -- Commands

	go_to (p: CURSOR)
		do
			if attached {LINKED_LIST_CURSOR [G]} p as mark then
				index := if mark.before then 0 elseif mark.after then count + 1 else position_of_cell (mark.active) end
			end
		end

	put_i_th (v: like item; i: INTEGER)
		do
			cell_area [i - 1].put (v)
		end

	put_front (v: like item)
		do
			insert_at_position (v, 1)
			if index > 0 then
				index := index + 1
			end
		end

	extend (v: like item)
		do
			if index > count then
				index := index + 1
			end
			insert_at_position (v, count + 1)
		end

	merge_right (other: like Current)
			-- As in EiffelBase, `before` counts as being on the first item.
		local
			position: INTEGER
		do
			position := index.max (1).min (count)
			across 1 |..| other.count is i loop
				insert_at_position (other.i_th (i), position + i)
			end
			if other.count > 0 then
				other.wipe_out
			end
		end

	wipe_out
		do
			create cell_area.make_empty (0)
			index := 0
		end

	copy (other: like Current)
		do
			if other /= Current then
				standard_copy (other)
				create cell_area.make_empty (other.count)
				across 1 |..| other.count is i loop
					insert_at_position (other.i_th (i), i)
					index := i
				end
			end
		end

feature {LINKED_LIST}

	new_chain: like Current
		do
			create Result.make
		end

	new_cell (v: like item): LINKABLE [like item]
		do
			create Result.put (v)
		end

	first_element: detachable like new_cell
		do
			Result := cell_at_position (1)
		end

	last_element: like first_element
		do
			Result := cell_at_position (count)
		end

	active: like first_element
		do
			Result := cell_at_position (index.max (1).min (count))
		end

	previous: like first_element
		do
			Result := cell_at_position (index - 1)
		end

	next: like first_element
		do
			Result := cell_at_position (index + 1)
		end

	cleanup_after_remove (cell: like first_element)
		do
		end

feature {NONE}

	cell_area: SPECIAL [LINKABLE [G]]

	cell_at_position (i: INTEGER): like first_element
		do
			if 1 <= i and i <= count then
				Result := cell_area [i - 1]
			end
		end

	position_of_cell (cell: detachable LINKABLE [G]): INTEGER
		do
			from Result := count until Result = 0 or else cell_area [Result - 1] = cell loop
				Result := Result - 1
			end
		end

	insert_at_position (v: G; i: INTEGER)
		local
			cells: like cell_area
			cell: like new_cell
		do
			if count = cell_area.capacity then
				cells := cell_area
				create cell_area.make_empty (cells.count * 2 + 4)
				cell_area.copy_data (cells, 0, 0, cells.count)
			end
			cell := new_cell (v)
			cell_area.extend (cell)
			if i < count then
				cell_area.copy_data (cell_area, i - 1, i, count - i)
				cell_area.put (cell, i - 1)
				cell.put_right (cell_area [i])
			end
			if i > 1 then
				cell_area [i - 2].put_right (cell)
			end
		end

	remove_at_position (i: INTEGER)
		local
			cell: like first_element
		do
			cell := cell_area [i - 1]
			cell.forget_right
			if i > 1 then
				cell_area [i - 2].put_right (cell_at_position (i + 1))
			end
			cell_area.copy_data (cell_area, i, i - 1, count - i)
			cell_area.keep_head (count - 1)
			cleanup_after_remove (cell)
		end

end

class LINKED_LIST_CURSOR [G]

inherit
	CURSOR

create
	make

feature

	active: detachable LINKABLE [G]

	after, before: BOOLEAN

	make (cell: like active; is_after, is_before: BOOLEAN)
		do
			active := cell
			after := is_after
			before := is_before
		end

end

class TWO_WAY_LIST [G]

inherit
	LINKED_LIST [G]
		export
			{ANY} first_element, last_element
		end

create
	make, make_from_iterable

convert
	make_from_iterable ({ARRAY [G]})

feature

	sublist: detachable like Current

	new_cursor: TWO_WAY_LIST_ITERATION_CURSOR [G]
		do
			create Result.make (Current)
		end

	split (n: INTEGER)
		require
			not_off: not off
			valid_sublist: n >= 0
		local
			part: like Current
		do
			part := new_chain
			from until part.count = n or after loop
				part.put_right (item)
				part.forth
				remove
			end
			part.go_i_th (0)
			sublist := part
		end

	remove_sublist
		do
			sublist := Void
		end

feature {TWO_WAY_LIST}

	new_cell (v: like item): BI_LINKABLE [G]
		do
			create Result.put (v)
		end

end

class SORTED_TWO_WAY_LIST [G -> COMPARABLE]

inherit
	TWO_WAY_LIST [G]
	SORTED_LIST [G]
		undefine
			copy, has, i_th, at, put_i_th, start, finish, move, go_i_th, remove, prune, new_cursor
		end

create
	make, make_from_iterable

convert
	make_from_iterable ({ARRAY [G]})

feature

	sorted: BOOLEAN
		do
			Result := across 2 |..| count is i all i_th (i - 1) <= i_th (i) end
		end

	extend (v: like item)
		do
			search_after (v)
			insert_at_position (v, index)
		end

	prune_all (v: like item)
		do
			start
			search (v)
			from until off or else v < item loop
				remove
			end
			index := count + 1
		end

	sort
			-- The cursor ends where that of EiffelBase does.
		local
			items: ARRAYED_LIST [G]
			low, high, middle: INTEGER
		do
			create items.make (count)
			across Current is v loop
				low := 0
				from high := items.count until low = high loop
					middle := (low + high) // 2
					if v < items [middle + 1] then
						high := middle
					else
						low := middle + 1
					end
				end
				items.go_i_th (low)
				items.put_right (v)
			end
			across 1 |..| count is i loop
				put_i_th (items [i], i)
			end
			if count > 1 then
				index := 2
			end
		end

end
