note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

deferred class LIST [G]

inherit
	CHAIN [G]

feature

	before: BOOLEAN
		deferred
		ensure then
			Result = (index = 0)
		end

	after: BOOLEAN
		deferred
		ensure then
			Result = (index = count + 1)
		end

	is_equal (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = same_contents (other)
		end

	forth
		deferred
		ensure then
			index = old index + 1
		end

	back
		deferred
		ensure then
			index = old index - 1
		end

	move (n: INTEGER)
		deferred
		ensure then
			index = (old index + n).max (0).min (count + 1)
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

deferred class DYNAMIC_LIST [G]

inherit
	LIST [G]
	DYNAMIC_CHAIN [G]

feature

	put_left (v: G)
		deferred
		ensure then
			index = old index + 1
		end

	put_right (v: G)
		deferred
		ensure then
			index = old index
		end

	remove
		deferred
		ensure then
			index = old index
		end

	prune (v: G)
			-- The search starts at the cursor.
		deferred
		ensure then
			sequence = old (if ahead (v).is_empty then sequence else sequence.removed_at (ahead (v).min) end)
		end

	wipe_out
		deferred
		ensure then
			before
		end

	merge_left (other: like Current)
		require
			extendible and not before
			other /= Void and other /= Current
		deferred
		ensure
			sequence = old (sequence.front (index - 1) + other.sequence + sequence.tail (index))
			other.is_empty
		end

	merge_right (other: like Current)
		require
			extendible and not after
			other /= Void and other /= Current
		deferred
		ensure
			sequence = old (sequence.front (index) + other.sequence + sequence.tail (index + 1))
			other.is_empty
		end

feature {NONE}

	ahead (v: G): MML_SET [INTEGER]
		note
			status: internal
		deferred
		ensure
			Result = positions (v).filtered (agent (i: INTEGER): BOOLEAN do Result := i >= index end)
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

class ARRAYED_LIST [G]

inherit
	DYNAMIC_LIST [G]
	RESIZABLE [G]

create
	make, make_filled, make_from_array, make_from_iterable

feature

	make (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}
			not object_comparison
			before
			capacity >= n
			witness: capacity = n
		end

	make_filled (n: INTEGER)
		require
			n >= 0;
			({G}).has_default
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}.constant (({G}).default, n)
			not object_comparison
			before
			witness: capacity = n
		end

	upper: INTEGER
		deferred
		ensure
			Result = count
		end

	to_array: ARRAY [G]
		note
			status: fresh
		deferred
		ensure
			Result.sequence = sequence
			Result.lower = 1
			not Result.object_comparison
		end

	is_inserted (v: G): BOOLEAN
		note
			status: functional
		do
			Result := not is_empty and then (v = last or else (not off and then v = item))
		end

	extend, force (v: G)
		deferred
		ensure then
			sequence = old sequence.extended (v)
			index = old index
		end

	append (other: SEQUENCE [G])
		deferred
		ensure then
			sequence = old (sequence + other.sequence)
		end

	start
		deferred
		ensure then
			index = 1
		end

	finish
		deferred
		ensure then
			index = count
		end

	grow (n: INTEGER)
		deferred
		ensure then
			sequence = old sequence
		end

	trim
		deferred
		ensure then
			sequence = old sequence
		end

	resize (n: INTEGER)
		require
			resizable and n >= capacity
		deferred
		ensure
			capacity >= n
			sequence = old sequence
		end

	cursor: CURSOR
		note
			status: fresh
		deferred
		ensure then
			witness: False
		end

	valid_cursor (p: CURSOR): BOOLEAN
		deferred
		ensure then
			witness: False
		end

feature {NONE}

	make_from_array (a: ARRAY [G])
		require
			a /= Void
		deferred
		ensure
			sequence = a.sequence
			not object_comparison
			before
			witness: capacity = count
		end

	make_from_iterable (other: ITERABLE [G])
		deferred
		ensure
			not object_comparison
			witness: False
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

class LINKED_LIST [G]

inherit
	DYNAMIC_LIST [G]

create
	make, make_from_iterable

feature

	full: BOOLEAN = False

	is_inserted (v: G): BOOLEAN
		note
			status: functional
		do
			Result := not is_empty and then (v = last or else (not off and then v = item))
		end

	extend (v: G)
		deferred
		ensure then
			sequence = old sequence.extended (v)
		end

	start
		deferred
		ensure then
			index = 1
		end

	finish
		deferred
		ensure then
			index = count
		end

	cursor: CURSOR
		note
			status: fresh
		deferred
		ensure then
			witness: False
		end

	valid_cursor (p: CURSOR): BOOLEAN
		deferred
		ensure then
			witness: False
		end

feature {NONE}

	make
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}
			not object_comparison
			before
		end

	make_from_iterable (other: ITERABLE [G])
		deferred
		ensure
			not object_comparison
			witness: False
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

class TWO_WAY_LIST [G]

inherit
	LINKED_LIST [G]

create
	make, make_from_iterable

end
