note
	model: sequence, object_comparison, takes_last
	iteration: sequence
	iteration_order: as_given

deferred class DISPENSER [G]

inherit
	BUILT_IN_ORDERED_CONTAINER [G]
	ACTIVE [G]
	FINITE [G]

feature

	item: G
		deferred
		ensure then
			Result = if takes_last then sequence.last else sequence.first end
		end

	readable, writable: BOOLEAN
		deferred
		ensure then
			Result = (not is_empty)
		end

	linear_representation: LINEAR [G]
		deferred
		ensure then
			Result.sequence = if takes_last then sequence.reversed else sequence end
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
			extendible
		deferred
		end

	remove
		deferred
		ensure then
			sequence = old (if takes_last then sequence.but_last else sequence.but_first end)
		end

feature {NONE}

	takes_last: BOOLEAN
			-- Is `item' the one that `across' visits last? The representations differ in this.
		note
			status: internal, stable
		deferred
		end

end

note
	model: sequence, object_comparison, takes_last
	iteration: sequence
	iteration_order: as_given

deferred class STACK [G]

inherit
	DISPENSER [G]
		export
			{NONE} prune, prune_all
		end

feature

	extend, put, force (v: G)
		deferred
		ensure then
			sequence = old (if takes_last then sequence.extended (v) else sequence.prepended (v) end)
		end

	replace (v: G)
		deferred
		ensure then
			sequence = old sequence.replaced_at (if takes_last then count else 1 end, v)
		end

end

note
	model: sequence, object_comparison, takes_last
	iteration: sequence
	iteration_order: as_given

deferred class QUEUE [G]

inherit
	DISPENSER [G]

feature

	extend, put, force (v: G)
		deferred
		ensure then
			sequence = old (if takes_last then sequence.prepended (v) else sequence.extended (v) end)
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

class ARRAYED_STACK [G]
	-- `across' goes from the bottom to the top.

inherit
	ARRAYED_LIST [G]
		rename
			item as list_item, put as list_put, extend as list_extend, force as list_force, append as list_append,
				remove as list_remove, replace as list_replace, readable as list_readable, writable as list_writable,
				linear_representation as list_representation, start as finish, finish as start, forth as back,
				back as forth, after as before, before as after
		export
			{NONE} list_item, list_put, list_extend, list_force, list_append, list_remove, list_replace,
				list_readable, list_writable, list_representation
		end
	STACK [G]
		select
			item, put, extend, remove, replace, readable, writable, linear_representation
		end

create
	make, make_from_iterable

feature

	index: INTEGER
			-- Only an heir can move the cursor off the top.
		deferred
		ensure then
			witness: Result = count
		end

	linear_representation: ARRAYED_LIST [G]
		note
			status: fresh
		deferred
		ensure then
			witness: Result.index = 0 and Result.capacity = count and not Result.object_comparison
		end

feature {NONE}

	takes_last: BOOLEAN
		note
			status: internal
		deferred
		ensure then
			Result = True
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

class LINKED_STACK [G]
	-- `across' goes from the top to the bottom.

inherit
	LINKED_LIST [G]
		rename
			item as list_item, put as list_put, extend as list_extend, force as list_force, append as list_append,
				remove as list_remove, replace as list_replace, readable as list_readable, writable as list_writable,
				linear_representation as list_representation
		export
			{NONE} list_item, list_put, list_extend, list_force, list_append, list_remove, list_replace,
				list_readable, list_writable, list_representation
		end
	STACK [G]
		select
			item, put, extend, remove, replace, readable, writable, linear_representation
		end

create
	make, make_from_iterable

feature

	is_inserted (v: G): BOOLEAN
		note
			status: functional
		do
			Result := has (v)
		end

	linear_representation: ARRAYED_LIST [G]
		note
			status: fresh
		deferred
		ensure then
			witness: Result.index = 0 and Result.capacity = count and not Result.object_comparison
		end

feature {NONE}

	takes_last: BOOLEAN
		note
			status: internal
		deferred
		ensure then
			Result = False
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

class ARRAYED_QUEUE [G]
	-- `across' goes from the oldest item to the newest.

inherit
	QUEUE [G]
	RESIZABLE [G]

create
	make

feature

	off: BOOLEAN
		deferred
		ensure
			Result = is_empty
		end

	extendible: BOOLEAN
		note
			status: functional
		do
			Result := True
		end

	prunable: BOOLEAN
		note
			status: functional
		do
			Result := False
		end

	is_equal (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = same_contents (other)
		end

	linear_representation: ARRAYED_LIST [G]
		note
			status: fresh
		deferred
		ensure then
			witness: Result.index = 0 and Result.capacity = count and not Result.object_comparison
		end

	remove
		require else
			writable
		deferred
		end

	wipe_out
		require else
			True
		deferred
		end

	replace (v: G)
		deferred
		ensure then
			sequence = old sequence.replaced_at (1, v)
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

feature {NONE}

	make (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}
			not object_comparison
			capacity = n
		end

	takes_last: BOOLEAN
		note
			status: internal
		deferred
		ensure then
			Result = False
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

class LINKED_QUEUE [G]
	-- `across' goes from the newest item to the oldest.

inherit
	LINKED_LIST [G]
		rename
			make as list_make, item as list_item, put as list_put, extend as list_extend, force as list_force,
				append as list_append, remove as list_remove, replace as list_replace, readable as list_readable,
				writable as list_writable, linear_representation as list_representation
		export
			{NONE} list_item, list_put, list_extend, list_force, list_append, list_remove, list_replace,
				list_readable, list_writable, list_representation
		end
	QUEUE [G]
		select
			item, put, extend, remove, replace, readable, writable, linear_representation
		end

create
	make, make_from_iterable

feature

	is_inserted (v: G): BOOLEAN
		note
			status: functional
		do
			Result := has (v)
		end

	make
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}
			not object_comparison
			witness: index = 1
		end

	index: INTEGER
		deferred
		ensure then
			witness: not is_empty implies Result = count + 1
		end

	linear_representation: ARRAYED_LIST [G]
		note
			status: fresh
		deferred
		ensure then
			witness: Result.index = 0 and Result.capacity = count and not Result.object_comparison
		end

feature {NONE}

	takes_last: BOOLEAN
		note
			status: internal
		deferred
		ensure then
			Result = True
		end

end
