note
	description: "[
		A model for the lists of classic EiffelBase, which has none. It can be run, it links the
		queries that read a list to it, and it gives the commands model-based postconditions.

		pindown test base.ecf --overlay overlays/list.e --class LINKED_LIST
		]"
	model: sequence, index, object_comparison

deferred class
	LIST [G]

feature {NONE} -- Model

	sequence: MML_SEQUENCE [G]
			-- The items, from first to last.
		do
			create Result
			across Current is v loop
				Result := Result & v
			end
		end

	holds_equal (i: INTEGER; v: G): BOOLEAN
			-- Is there an item equal to `v' at position `i'?
		do
			Result := sequence.domain.has (i) and then sequence [i] ~ v
		ensure
			Result = (sequence.domain.has (i) and then sequence [i] ~ v)
		end

feature -- Links of the queries with arguments

	i_th (i: INTEGER): G
		deferred
		ensure then
			item_linked: Result = sequence [i]
		end

	at (i: INTEGER): G
		deferred
		ensure then
			item_linked: Result = sequence [i]
		end

	has (v: G): BOOLEAN
		deferred
		ensure then
			by_reference: not object_comparison implies Result = sequence.has (v)
			by_object: object_comparison implies
				Result = across 1 |..| sequence.count as i some sequence [i.item] ~ v end
		end

	occurrences (v: G): INTEGER
		deferred
		ensure then
			by_reference: not object_comparison implies Result = sequence.occurrences (v)
			by_object: object_comparison implies
				Result = (sequence.domain | agent holds_equal (?, v)).count
		end

feature -- Commands that move the cursor

	start
		deferred
		ensure then
			index_effect: index = 1
		end

	finish
		deferred
		ensure then
			index_effect: index = old sequence.count
		end

	forth
		deferred
		ensure then
			index_effect: index = old index + 1
		end

	back
		deferred
		ensure then
			index_effect: index = old index - 1
		end

	go_i_th (i: INTEGER)
		deferred
		ensure then
			index_effect: index = i
		end

	move (i: INTEGER)
		deferred
		ensure then
			index_effect: index = (old index + i).max (0).min (old sequence.count + 1)
		end

feature -- Commands that change the items

	replace (v: G)
		deferred
		ensure then
			sequence_effect: sequence |=| old sequence.replaced_at (index, v)
		end

	put_i_th (v: G; i: INTEGER)
		deferred
		ensure then
			sequence_effect: sequence |=| old sequence.replaced_at (i, v)
		end

	swap (i: INTEGER)
		deferred
		ensure then
			sequence_effect: sequence |=| old sequence.replaced_at (index, sequence [i]).replaced_at (i, sequence [index])
		end

	remove
		deferred
		ensure then
			sequence_effect: sequence |=| old sequence.removed_at (index)
		end

invariant
	count_linked: count = sequence.count
	first_linked: not sequence.is_empty implies first = sequence.first
	last_linked: not sequence.is_empty implies last = sequence.last
	item_linked: sequence.domain.has (index) implies item = sequence [index]
	iteration_item_linked: sequence.domain.has (index) implies item_for_iteration = sequence [index]
	readable_linked: readable = sequence.domain.has (index)
	writable_linked: writable = sequence.domain.has (index)
	exhausted_linked: exhausted = not sequence.domain.has (index)

	-- LIST's own invariants then define `is_empty', `before', `after', `off', `isfirst' and `islast'.

end

deferred class
	DYNAMIC_LIST [G]

feature -- Commands that change the length

	extend (v: G)
		deferred
		ensure then
			sequence_effect: sequence |=| old sequence.extended (v)
			-- A cursor that is after the end stays there in a linked list, and keeps its index in an arrayed one.
			index_effect: index = old index or old after and index = old index + 1
		end

	put_front (v: G)
		deferred
		ensure then
			sequence_effect: sequence |=| old sequence.prepended (v)
			index_effect: index = old (if before then 0 else index + 1 end)
		end

	put_left (v: G)
		deferred
		ensure then
			sequence_effect: sequence |=| old sequence.extended_at (index, v)
			index_effect: index = old index + 1
		end

	put_right (v: G)
		deferred
		ensure then
			sequence_effect: sequence |=| old sequence.extended_at (index + 1, v)
		end

	merge_left (other: like Current)
		deferred
		ensure then
			sequence_effect: sequence |=| old (sequence.front (index - 1) + other.sequence + sequence.tail (index))
			index_effect: index = old (index + other.sequence.count)
			other_sequence_effect: other.sequence.is_empty
			other_index_effect: other.index = old (if other.sequence.is_empty then other.index else 0 end)
		end

	merge_right (other: like Current)
		deferred
		ensure then
			sequence_effect: sequence |=| old (sequence.front (index) + other.sequence + sequence.tail (index + 1))
			other_sequence_effect: other.sequence.is_empty
			other_index_effect: other.index = old (if other.sequence.is_empty then other.index else 0 end)
		end

	remove_left
		deferred
		ensure then
			sequence_effect: sequence |=| old sequence.removed_at (index - 1)
			index_effect: index = old index - 1
		end

	remove_right
		deferred
		ensure then
			sequence_effect: sequence |=| old sequence.removed_at (index + 1)
		end

	wipe_out
		deferred
		ensure then
			sequence_effect: sequence.is_empty
			index_effect: index = 0
		end

end
