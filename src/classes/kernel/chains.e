deferred class CHAIN [G]

inherit
	CURSOR_STRUCTURE [G]
		rename
			put as sequence_put
		undefine
			prune_all
		end
	INDEXABLE [G, INTEGER]
		rename
			bag_put as sequence_put, item as i_th alias "[]", put as put_i_th, upper as count
		undefine
			prune_all, sequence_put
		end
	SEQUENCE [G]
		rename
			put as sequence_put
		end

feature -- Queries

	lower: INTEGER = 1

	first: like item
		require
			not_empty: not is_empty
		do
			Result := i_th (1)
		end

	last: like item
		require
			not_empty: not is_empty
		do
			Result := i_th (count)
		end

	i_th alias "[]", at alias "@" (i: INTEGER): like item assign put_i_th
		local
			mark: CURSOR
		do
			mark := cursor
			go_i_th (i)
			Result := item
			go_to (mark)
		end

	has (v: like item): BOOLEAN
		local
			mark: CURSOR
		do
			mark := cursor
			Result := Precursor (v)
			go_to (mark)
		end

	index_of (v: like item; i: INTEGER): INTEGER
		local
			mark: CURSOR
		do
			mark := cursor
			Result := Precursor (v, i)
			go_to (mark)
		end

	occurrences (v: like item): INTEGER
		local
			mark: CURSOR
		do
			mark := cursor
			Result := Precursor (v)
			go_to (mark)
		end

	valid_index (i: INTEGER): BOOLEAN
		do
			Result := 1 <= i and i <= count
		end

	valid_cursor_index (i: INTEGER): BOOLEAN
		do
			Result := 0 <= i and i <= count + 1
		end

	isfirst: BOOLEAN
		do
			Result := index = 1 and count > 0
		end

	islast: BOOLEAN
		do
			Result := index = count and count > 0
		end

	off: BOOLEAN
		do
			Result := index = 0 or index = count + 1
		end

	duplicate (n: INTEGER): like Current
		require
			not_off_unless_after: off implies after
			valid_subchain: n >= 0
		deferred
		end

feature -- Commands

	start
		do
			if count > 0 then
				go_i_th (1)
			end
		end

	finish
		do
			if count > 0 then
				go_i_th (count)
			end
		end

	move (n: INTEGER)
		local
			rest: INTEGER
		do
			from rest := n until rest <= 0 or after loop
				forth
				rest := rest - 1
			end
			from until rest >= 0 or before loop
				back
				rest := rest + 1
			end
		end

	go_i_th (i: INTEGER)
		require
			valid_cursor_index: valid_cursor_index (i)
		do
			move (i - index)
		end

	put (v: like item)
		require
			writeable: writable
			replaceable: replaceable
		do
			replace (v)
		end

	put_i_th (v: like item; i: INTEGER)
		local
			mark: CURSOR
		do
			mark := cursor
			go_i_th (i)
			replace (v)
			go_to (mark)
		end

	append (s: SEQUENCE [G])
		do
			fill (if s = Current then twin else s end)
		end

	fill (other: CONTAINER [G])
		local
			mark: CURSOR
		do
			mark := cursor
			Precursor (other)
			go_to (mark)
		end

	swap (i: INTEGER)
		require
			not_off: not off
			valid_index: valid_index (i)
		local
			v: like item
		do
			v := i_th (i)
			put_i_th (item, i)
			replace (v)
		end

feature {NONE}

	remove
		do
		end

end

deferred class DYNAMIC_CHAIN [G]

inherit
	CHAIN [G]
		export
			{ANY} remove
		end
	UNBOUNDED [G]
	DYNAMIC_TABLE [G, INTEGER]
		rename
			bag_put as sequence_put, force as put_i_th, item as i_th alias "[]", put as put_i_th,
			remove as remove_i_th, valid_key as valid_index
		undefine
			fill, sequence_put
		end

feature

	extendible: BOOLEAN
		do
			Result := True
		end

	put_front (v: like item)
		require
			extendible: extendible
		deferred
		end

	put_left (v: like item)
		require
			extendible: extendible
			not_before: not before
		deferred
		end

	put_right (v: like item)
		require
			extendible: extendible
			not_after: not after
		deferred
		end

	merge_left (other: like Current)
		require
			extendible: extendible
			not_before: not before
			other_exists: other /= Void
			not_current: other /= Current
		deferred
		end

	merge_right (other: like Current)
		require
			extendible: extendible
			not_after: not after
			other_exists: other /= Void
			not_current: other /= Current
		deferred
		end

	remove_left
		require
			left_exists: index > 1
		deferred
		end

	remove_right
		require
			right_exists: index < count
		deferred
		end

	remove_i_th (i: INTEGER)
		local
			position: INTEGER
		do
			position := if index > i then index - 1 else index end
			go_i_th (i)
			remove
			go_i_th (position)
		end

	prune (v: like item)
		do
			search (v)
			if not exhausted then
				remove
			end
		end

	prune_all (v: like item)
		do
			from start until exhausted loop
				prune (v)
			end
		end

	wipe_out
		do
			from start until count = 0 loop
				remove
			end
		end

	duplicate (n: INTEGER): like Current
		do
			Result := new_chain
			if object_comparison then
				Result.compare_objects
			end
			across index |..| (index - 1 + n.min (count - index + 1)) is i loop
				Result.extend (i_th (i))
			end
		end

feature {DYNAMIC_CHAIN}

	new_chain: like Current
		deferred
		end

end

deferred class LIST [G]

inherit
	CHAIN [G]
		export
			{ANY} remove
		end

feature

	after: BOOLEAN
		do
			Result := index = count + 1
		end

	before: BOOLEAN
		do
			Result := index = 0
		end

	is_equal (other: like Current): BOOLEAN
		do
			if count = other.count and object_comparison = other.object_comparison then
				Result := other = Current or else across 1 |..| count is i all are_matching_items (i_th (i), other.i_th (i)) end
			end
		end

end

deferred class DYNAMIC_LIST [G]

inherit
	LIST [G]
		undefine
			prune, prune_all
		end
	DYNAMIC_CHAIN [G]
		undefine
			is_equal
		end

feature

	put_left (v: like item)
		local
			position: INTEGER
		do
			position := index
			back
			put_right (v)
			go_i_th (position + 1)
		end

	merge_left (other: like Current)
		do
			across 1 |..| other.count is i loop
				put_left (other.i_th (i))
			end
			other.wipe_out
		end

	merge_right (other: like Current)
		do
			across 1 |..| other.count is i loop
				put_right (other.i_th (other.count + 1 - i))
			end
			other.wipe_out
		end

	remove
		deferred
		end

	wipe_out
		do
			Precursor
			go_i_th (0)
		end

end

deferred class PART_SORTED_LIST [G -> PART_COMPARABLE]

inherit
	LIST [G]

feature

	sorted: BOOLEAN
		deferred
		end

	search_after (v: like item)
		do
			from start until after or else v <= item loop
				forth
			end
		end

	search_before (v: like item)
		do
			from finish until before or else v >= item loop
				back
			end
		end

	merge (other: LINEAR [G])
		do
			from other.start until other.off loop
				extend (other.item)
				other.forth
			end
		end

end

deferred class SORTED_LIST [G -> COMPARABLE]

inherit
	PART_SORTED_LIST [G]

feature

	min: like item
		require
			not_empty: not is_empty
		do
			Result := first
		end

	max: like item
		require
			not_empty: not is_empty
		do
			Result := last
		end

	median: like item
		require
			not_empty: not is_empty
		do
			Result := i_th ((count + 1) // 2)
		end

end
