note
	description: "[
		A model for LIST of classic EiffelBase, which has none. It links the queries that read
		the list to the model, and adds no postcondition to any command, so that an audit shows
		what the library's own contracts leave open. list.e is the one to test with.

		pindown check base.ecf --overlay overlays/list_queries.e --class LIST
		]"
	model: sequence, index, object_comparison

deferred class
	LIST [G]

feature {NONE} -- Model

	sequence: MML_SEQUENCE [G]
			-- The items, from first to last.
		deferred
		end

	holds_equal (i: INTEGER; v: G): BOOLEAN
			-- Is there an item equal to `v' at position `i'?
		deferred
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
