note
	model: level

deferred class MADE_CONTAINERS

feature

	level: INTEGER

	from_iter (a: attached ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			((create {ARRAYED_LIST [INTEGER]}.make_from_iterable (a)).count = a.count) implies Result = 0
		end

	filled_full (n: INTEGER): INTEGER
		require
			n >= 0
		deferred
		ensure
			((create {ARRAYED_LIST [INTEGER]}.make_filled (n)).full) implies Result = 0
		end

	table_room (n: INTEGER): INTEGER
		require
			n >= 0
		deferred
		ensure
			((create {HASH_TABLE [INTEGER, INTEGER]}.make (n)).capacity > n) implies Result = 0
		end

	new_ref : INTEGER
		deferred
		ensure
			((create {INTEGER_32_REF}).item = 0) implies Result = 0
		end

	new_stack : INTEGER
		deferred
		ensure
			((create {LINKED_STACK [INTEGER]}.make).is_empty) implies Result = 0
		end

	new_cell (i: INTEGER): INTEGER
		deferred
		ensure
			(create {CELL [INTEGER]}.put (i) ~ create {CELL [INTEGER]}.put (i)) implies Result = 0
		end

end
