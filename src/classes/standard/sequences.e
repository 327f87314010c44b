note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

deferred class LINEAR [G]
	-- Circular and endless heirs have other rules for the cursor, so only counterexamples keep to those of a list.

inherit
	BUILT_IN_ORDERED_CONTAINER [G]
	TRAVERSABLE [G]

feature

	index: INTEGER
		deferred
		ensure
			witness: 0 <= Result and Result <= sequence.count + 1
		end

	after: BOOLEAN
		deferred
		ensure
			witness: Result = (index = sequence.count + 1)
		end

	off: BOOLEAN
		deferred
		ensure then
			after implies Result
			witness: Result = not sequence.domain [index]
		end

	exhausted: BOOLEAN
		note
			status: functional
		do
			Result := off
		end

	item: G
		deferred
		ensure then
			Result = sequence [index]
		end

	item_for_iteration: G
		require
			not off
		deferred
		ensure
			Result = item
		end

	occurrences (v: G): INTEGER
		deferred
		ensure
			Result = match_count (v)
		end

	index_of (v: G; i: INTEGER): INTEGER
		require
			i > 0
		deferred
		ensure
			Result = if (if i = 1 then has (v) else i <= occurrences (v) end) then
				sequence.index_of_i_th_that (agent matches (?, v), i) else 0 end
		end

	linear_representation: LINEAR [G]
		deferred
		ensure then
			Result = Current
		end

	start
		deferred
		ensure then
			sequence = old sequence
		end

	finish
		deferred
		ensure
			sequence = old sequence
		end

	forth
		require
			not after
		deferred
		ensure
			sequence = old sequence
		end

	search (v: G)
		deferred
		ensure
			sequence = old sequence
			not exhausted implies matches (item, v)
		end

feature {NONE}

	all_pass (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		note
			status: internal, functional
		do
			Result := across sequence is x all test.item ([x]) end
		end

	some_pass (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		note
			status: internal, functional
		do
			Result := across sequence is x some test.item ([x]) end
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

deferred class BILINEAR [G]

inherit
	LINEAR [G]

feature

	before: BOOLEAN
		deferred
		ensure
			witness: Result = (index = 0)
		end

	back
		require
			not before
		deferred
		ensure
			sequence = old sequence
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

deferred class SEQUENCE [G]

inherit
	BILINEAR [G]
	ACTIVE [G]
	FINITE [G]

feature

	readable, writable: BOOLEAN
		deferred
		ensure then
			Result = (not off)
		end

	force (v: G)
		require
			extendible
		deferred
		ensure
			has (v)
		end

	append (other: SEQUENCE [G])
		require
			other /= Void
		deferred
		ensure
			count >= old count
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

deferred class CHAIN [G]

inherit
	SEQUENCE [G]
		rename
			put as sequence_put
		export
			{NONE} sequence_put
		end
	CURSOR_STRUCTURE [G]
		rename
			put as sequence_put
		end
	INDEXABLE [G, INTEGER]
		rename
			bag_put as sequence_put, item as i_th alias "[]", put as put_i_th, upper as count
		end

feature

	lower: INTEGER = 1

	count: INTEGER
		deferred
		ensure then
			Result = sequence.count
		end

	valid_index (i: INTEGER): BOOLEAN
		deferred
		ensure then
			Result = sequence.domain [i]
		end

	i_th alias "[]", at alias "@" (i: INTEGER): G assign put_i_th
		deferred
		ensure then
			Result = sequence [i]
		end

	first: G
		require
			not is_empty
		deferred
		ensure
			Result = sequence.first
		end

	last: G
		require
			not is_empty
		deferred
		ensure
			Result = sequence.last
		end

	index: INTEGER
		deferred
		ensure then
			0 <= Result and Result <= count + 1
		end

	off: BOOLEAN
		deferred
		ensure then
			Result = (index = 0 or index = count + 1)
		end

	isfirst: BOOLEAN
		deferred
		ensure
			Result = (not is_empty and index = 1)
		end

	islast: BOOLEAN
		deferred
		ensure
			Result = (not is_empty and index = count)
		end

	valid_cursor_index (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (0 <= i and i <= count + 1)
		end

	new_cursor: INDEXABLE_ITERATION_CURSOR [G]
		note
			status: fresh
		deferred
		end

	start
		deferred
		ensure then
			not is_empty implies index = 1
		end

	finish
		deferred
		ensure then
			not is_empty implies index = count
		end

	go_i_th (i: INTEGER)
		require
			valid_cursor_index (i)
		deferred
		ensure
			index = i
			sequence = old sequence
		end

	move (n: INTEGER)
		deferred
		ensure
			sequence = old sequence
		end

	go_to (p: CURSOR)
		deferred
		ensure then
			sequence = old sequence
		end

	put (v: G)
		require
			writable and replaceable
		deferred
		ensure
			sequence = old sequence.replaced_at (index, v)
		end

	replace (v: G)
		deferred
		ensure then
			sequence = old sequence.replaced_at (index, v)
		end

	swap (i: INTEGER)
		require
			not off and valid_index (i)
		deferred
		ensure
			sequence = old sequence.replaced_at (index, sequence [i]).replaced_at (i, sequence [index])
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

deferred class DYNAMIC_CHAIN [G]

inherit
	CHAIN [G]
	UNBOUNDED [G]
	DYNAMIC_TABLE [G, INTEGER]
		rename
			bag_put as sequence_put, force as put_i_th, item as i_th alias "[]", put as put_i_th,
				remove as remove_i_th, valid_key as valid_index
		end

feature

	extendible: BOOLEAN
		note
			status: functional
		do
			Result := True
		end

	put_front (v: G)
		require
			extendible
		deferred
		ensure
			sequence = old sequence.prepended (v)
		end

	put_left (v: G)
		require
			extendible and not before
		deferred
		ensure
			sequence = old sequence.extended_at (index, v)
		end

	put_right (v: G)
		require
			extendible and not after
		deferred
		ensure
			sequence = old sequence.extended_at (index + 1, v)
		end

	remove
		deferred
		ensure then
			sequence = old sequence.removed_at (index)
		end

	remove_i_th (i: INTEGER)
		deferred
		ensure then
			sequence = old sequence.removed_at (i)
		end

	remove_left
		require
			index > 1
		deferred
		ensure
			sequence = old sequence.removed_at (index - 1)
		end

	remove_right
		require
			index < count
		deferred
		ensure
			sequence = old sequence.removed_at (index + 1)
		end

	prune_all (v: G)
		deferred
		ensure then
			sequence = old sequence.removed (positions (v))
		end

end
