deferred class READABLE_INDEXABLE [G]

inherit
	ITERABLE [G]

feature

	item alias "[]" (i: INTEGER): G
		require
			valid_index: valid_index (i)
		deferred
		end

	lower, upper: INTEGER
		deferred
		end

	valid_index (i: INTEGER): BOOLEAN
		deferred
		end

	index_set: INTEGER_INTERVAL
		do
			create Result.make (lower, upper)
		end

	new_cursor: INDEXABLE_ITERATION_CURSOR [G]
		do
			create {READABLE_INDEXABLE_ITERATION_CURSOR [G]} Result.make (Current)
		end

end

deferred class TABLE_ITERABLE [G, K]

inherit
	ITERABLE [G]

feature

	new_cursor: TABLE_ITERATION_CURSOR [G, K]
		deferred
		end

end

deferred class TABLE_ITERATION_CURSOR [G, K]

inherit
	ITERATION_CURSOR [G]

feature

	key: K
		require
			valid_position: not after
		deferred
		end

end

deferred class INDEXABLE_ITERATION_CURSOR [G]

inherit
	ITERATION_CURSOR [G]
	ITERABLE [G]

feature

	cursor_index: INTEGER
		require
			is_valid: is_valid
		deferred
		end

	target_index, first_index, last_index, step: INTEGER
		deferred
		end

	is_reversed, is_valid, is_first, is_last: BOOLEAN
		deferred
		end

	new_cursor, reversed alias "-": INDEXABLE_ITERATION_CURSOR [G]
		deferred
		end

	incremented alias "+" (n: INTEGER): INDEXABLE_ITERATION_CURSOR [G]
		require
			n_valid: step + n > 0
		deferred
		end

	decremented alias "-" (n: INTEGER): INDEXABLE_ITERATION_CURSOR [G]
		require
			n_valid: step > n
		deferred
		end

	with_step (n: INTEGER): INDEXABLE_ITERATION_CURSOR [G]
		require
			n_positive: n > 0
		deferred
		end

	start
		deferred
		end

end

class READABLE_INDEXABLE_ITERATION_CURSOR [G]

inherit
	INDEXABLE_ITERATION_CURSOR [G]

create
	make

feature {NONE}

	make (structure: like target)
		require
			t_attached: structure /= Void
		do
			target := structure
			step := 1
			start
		end

feature

	target: READABLE_INDEXABLE [G]

	target_index, first_index, last_index, step: INTEGER

	is_reversed: BOOLEAN

	item: G
		do
			Result := target [target_index]
		end

	cursor_index: INTEGER
		do
			Result := (target_index - first_index).abs // step + 1
		end

	after: BOOLEAN
		do
			Result := not target.valid_index (target_index)
		end

	is_valid: BOOLEAN
		do
			Result := True
		end

	is_first: BOOLEAN
		do
			Result := target_index = first_index
		end

	is_last: BOOLEAN
		do
			Result := target_index = last_index
		end

	new_cursor: like Current
		do
			Result := twin
			Result.start
		end

	reversed alias "-": like Current
		do
			Result := twin
			Result.reverse
		end

	incremented alias "+" (n: INTEGER): like Current
		do
			Result := with_step (step + n)
		end

	decremented alias "-" (n: INTEGER): like Current
		do
			Result := with_step (step - n)
		end

	with_step (n: INTEGER): like Current
		do
			Result := twin
			Result.set_step (n)
		end

	reverse
		do
			is_reversed := not is_reversed
		end

	set_step (n: INTEGER)
		require
			v_positive: n > 0
		do
			step := n
		end

	start
		do
			first_index := if is_reversed then target.upper else target.lower end
			last_index := if is_reversed then target.lower else target.upper end
			target_index := first_index
		end

	forth
		do
			target_index := if is_reversed then target_index - step else target_index + step end
		end

end

deferred class BUILT_IN_BOUNDED_CURSOR [G]
	-- It does not visit what is added after it starts.

inherit
	READABLE_INDEXABLE_ITERATION_CURSOR [G]

feature

	after: BOOLEAN
		do
			Result := if is_reversed then target_index < last_index else target_index > last_index end
		end

end

class ARRAY_ITERATION_CURSOR [G]

inherit
	BUILT_IN_BOUNDED_CURSOR [G]

create
	make

end

class ARRAYED_LIST_ITERATION_CURSOR [G]

inherit
	BUILT_IN_BOUNDED_CURSOR [G]

create
	make

end

class STRING_8_ITERATION_CURSOR

inherit
	BUILT_IN_BOUNDED_CURSOR [CHARACTER_8]

create
	make

end

class STRING_32_ITERATION_CURSOR

inherit
	BUILT_IN_BOUNDED_CURSOR [CHARACTER_32]

create
	make

end

class STRING_ITERATION_CURSOR

inherit
	BUILT_IN_BOUNDED_CURSOR [CHARACTER_32]

create
	make

end

class LINKED_LIST_ITERATION_CURSOR [G]

inherit
	READABLE_INDEXABLE_ITERATION_CURSOR [G]

create
	make

end

class TWO_WAY_LIST_ITERATION_CURSOR [G]

inherit
	LINKED_LIST_ITERATION_CURSOR [G]

create
	make

end

deferred class CURSOR

end

class ARRAYED_LIST_CURSOR

inherit
	CURSOR

create
	make

feature

	index: INTEGER

	make (position: INTEGER)
		do
			index := position
		end

end
