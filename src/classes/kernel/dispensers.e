deferred class DISPENSER [G]

inherit
	ACTIVE [G]
	FINITE [G]

feature

	readable, writable: BOOLEAN
		do
			Result := not is_empty
		end

	append (s: SEQUENCE [G])
		require
			s_not_void: s /= Void
			extendible: extendible
		do
			fill (s)
		end

	force (v: like item)
		require
			extendible: extendible
		deferred
		end

end

deferred class STACK [G]

inherit
	DISPENSER [G]
		export
			{NONE} prune, prune_all
		end

feature

	replace (v: like item)
		do
			remove
			extend (v)
		end

	fill (other: LINEAR [G])
			-- The first item of `other` ends on top.
		local
			items: ARRAYED_LIST [G]
		do
			create items.make (0)
			items.fill (other)
			from items.finish until items.before or not extendible loop
				extend (items.item)
				items.back
			end
		end

end

deferred class QUEUE [G]

inherit
	DISPENSER [G]

end

class ARRAYED_STACK [G]

inherit
	STACK [G]
		undefine
			is_equal, copy, prune_all, readable, writable, replace
		select
			put
		end
	ARRAYED_LIST [G]
		rename
			put as al_put, sequence_put as put
		undefine
			fill, append
		end

create
	make, make_from_iterable

convert
	make_from_iterable ({ARRAY [G]})

feature

	extend, put, force (v: like item)
		do
			insert_at_position (v, count + 1)
			index := count
		end

	remove
		do
			area_v2.keep_head (count - 1)
			index := count
		end

	linear_representation: ARRAYED_LIST [G]
		do
			create Result.make (count)
			across 1 |..| count is i loop
				Result.extend (area_v2 [count - i])
			end
		end

feature {NONE}

	make_from_iterable (other: ITERABLE [G])
		do
			Precursor (other)
			index := count
		end

end

class LINKED_STACK [G]

inherit
	STACK [G]
		undefine
			is_equal, copy, prune_all, readable, writable
		select
			item, remove
		end
	LINKED_LIST [G]
		rename
			item as ll_item, remove as ll_remove, put as ll_put, sequence_put as put
		undefine
			fill, append, replace, readable, writable
		end

create
	make, make_from_iterable

convert
	make_from_iterable ({ARRAY [G]})

feature

	item: G
		do
			Result := i_th (1)
		end

	readable, writable: BOOLEAN
		do
			Result := count > 0
		end

	extend, put, force (v: like item)
		do
			put_front (v)
		end

	remove
		do
			start
			ll_remove
		end

	occurrences (v: like item): INTEGER
		do
			Result := linear_representation.occurrences (v)
		end

	duplicate (n: INTEGER): like Current
		require else
			positive_argument: n > 0
		do
			create Result.make
			across 1 |..| n.min (count) is i loop
				Result.extend (i_th (n.min (count) + 1 - i))
			end
		end

	linear_representation: ARRAYED_LIST [G]
		do
			create Result.make_from_iterable (Current)
			if object_comparison then
				Result.compare_objects
			end
		end

end

class LINKED_QUEUE [G]
	-- The newest item comes first, and the cursor stays after the oldest.

inherit
	QUEUE [G]
		undefine
			is_equal, copy, prune_all, readable, writable
		select
			item, remove
		end
	LINKED_LIST [G]
		rename
			item as ll_item, remove as ll_remove, put as ll_put, sequence_put as put
		undefine
			fill, append
		end

create
	make, make_from_iterable

convert
	make_from_iterable ({ARRAY [G]})

feature

	make
		do
			Precursor
			index := 1
		end

	item: G
		do
			Result := i_th (count)
		end

	readable, writable: BOOLEAN
		do
			Result := count > 0
		end

	extend, put, force (v: G)
		do
			insert_at_position (v, 1)
			index := count + 1
		end

	replace (v: G)
		do
			put_i_th (v, count)
		end

	remove
		do
			remove_at_position (count)
			index := count + 1
		end

	copy (other: like Current)
		do
			Precursor {LINKED_LIST} (other)
			index := count + 1
		end

	occurrences (v: like item): INTEGER
		do
			across 1 |..| count is i loop
				Result := Result + are_matching_items (v, i_th (i)).to_integer
			end
		end

	duplicate (n: INTEGER): like Current
		do
			create Result.make
			across 1 |..| n.min (count) is i loop
				Result.extend (i_th (i))
			end
		end

	linear_representation: ARRAYED_LIST [G]
		do
			create Result.make (count)
			across 1 |..| count is i loop
				Result.extend (i_th (count + 1 - i))
			end
		end

feature {NONE}

	prune, prune_all (v: like item)
		do
		end

end

class ARRAYED_QUEUE [G]

inherit
	QUEUE [G]
	RESIZABLE [G]
	MISMATCH_CORRECTOR

create
	make

feature {NONE}

	make (n: INTEGER)
		require
			non_negative_argument: n >= 0
		local
			blank: detachable G
		do
			create area.make_filled (blank, n)
			oldest_slot := 0
			count := 0
		end

feature -- Queries

	count: INTEGER

	capacity: INTEGER
		do
			Result := area.count
		end

	item: G
		do
			Result := area [oldest_slot]
		end

	is_empty, off: BOOLEAN
		do
			Result := count = 0
		end

	extendible: BOOLEAN
		do
			Result := True
		end

	prunable: BOOLEAN
		do
			Result := False
		end

	has (v: like item): BOOLEAN
		do
			Result := across 0 |..| (count - 1) is i some are_matching_items (v, item_behind (i)) end
		end

	occurrences (v: G): INTEGER
		do
			across 0 |..| (count - 1) is i loop
				Result := Result + are_matching_items (v, item_behind (i)).to_integer
			end
		end

	is_equal (other: like Current): BOOLEAN
		do
			if count = other.count and object_comparison = other.object_comparison then
				Result := across 0 |..| (count - 1) is i all are_matching_items (item_behind (i), other.item_behind (i)) end
			end
		end

	index_set: INTEGER_INTERVAL
		do
			create Result.make (1, count)
		end

	new_cursor: ARRAYED_QUEUE_ITERATION_CURSOR [G]
		do
			create Result.make (linear_representation)
		end

	linear_representation: ARRAYED_LIST [G]
		do
			create Result.make (count)
			across 0 |..| (count - 1) is i loop
				Result.extend (item_behind (i))
			end
		end

feature -- Commands

	extend, put, force (v: G)
		do
			if count = capacity then
				automatic_grow
			end
			area.put (v, (oldest_slot + count) \\ capacity)
			count := count + 1
		end

	replace (v: like item)
		do
			area.put (v, oldest_slot)
		end

	remove
		require else
			writable: writable
		local
			blank: detachable G
		do
			area.put (blank, oldest_slot)
			oldest_slot := (oldest_slot + 1) \\ capacity
			count := count - 1
		end

	prune, prune_all (v: G)
		do
		end

	wipe_out
		require else
			prunable: True
		do
			make (capacity)
		end

	copy (other: like Current)
		do
			if other /= Current then
				standard_copy (other)
				area := other.area.standard_twin
			end
		end

	grow (n: INTEGER)
		do
			if n > capacity then
				unwind_into (n)
			end
		end

	trim
		do
			unwind_into (count)
		end

feature {ARRAYED_QUEUE}

	area: SPECIAL [G]
			-- A ring.

	oldest_slot: INTEGER

	item_behind (n: INTEGER): G
		do
			Result := area [(oldest_slot + n) \\ area.count]
		end

	unwind_into (room: INTEGER)
		local
			items: SPECIAL [G]
		do
			items := linear_representation.area
			make (room)
			area.copy_data (items, 0, 0, items.count)
			count := items.count
		end

end

class ARRAYED_QUEUE_ITERATION_CURSOR [G]

inherit
	BUILT_IN_BOUNDED_CURSOR [G]

create
	make

end
