note
	model: tag

deferred class BOXES

feature

	tag: INTEGER

	list_tilde (a, b: LIST [INTEGER]): BOOLEAN
		require
			a.is_empty and b.is_empty and a.object_comparison = b.object_comparison
		deferred
		ensure
			(a ~ b) implies Result
		end

	twin_flag (a: ARRAYED_LIST [STRING]): BOOLEAN
		deferred
		ensure
			(a.twin.object_comparison = a.object_comparison and a.twin ~ a) implies Result
		end

	twin_cursor (a: ARRAYED_LIST [INTEGER]): BOOLEAN
		deferred
		ensure
			(a.twin.index = a.index) implies Result
		end

	twin_shallow (a: ARRAY [STRING]): BOOLEAN
		require
			not a.is_empty
		deferred
		ensure
			(a.twin [a.lower] = a [a.lower]) implies Result
		end

	twin_stack (a: STACK [INTEGER]): BOOLEAN
		require
			not a.is_empty
		deferred
		ensure
			(a.twin.item = a.item) implies Result
		end

	twin_table_cursor (a: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		deferred
		ensure
			(a.twin.off = a.off) implies Result
		end

	nested_has (a: ARRAYED_LIST [ARRAY [INTEGER]]): BOOLEAN
		require
			a.object_comparison and not a.is_empty
		deferred
		ensure
			(a.has (a.first.twin)) implies Result
		end

	any_list_has (a: ARRAYED_LIST [ANY]; s: STRING): BOOLEAN
		require
			a.object_comparison and a.has (s)
		deferred
		ensure
			(a.has (s.twin)) implies Result
		end

	any_list_int (a: ARRAYED_LIST [ANY]): BOOLEAN
		require
			a.count = 1 and then attached {INTEGER} a.first as i and then i = 1
		deferred
		ensure
			(a.has (1) and not a.has (2)) implies Result
		end

	tuple_list (a: ARRAYED_LIST [TUPLE [INTEGER]]): BOOLEAN
		require
			a.object_comparison and a.count = 1
		deferred
		ensure
			(a.has (a.first.twin)) implies Result
		end

	stack_list_view (a: ARRAYED_STACK [INTEGER]; s: STACK [INTEGER]): BOOLEAN
		require
			s = a and not a.is_empty
		deferred
		ensure
			(s.item = a.item) implies Result
		end

	queue_view (a: LINKED_QUEUE [INTEGER]; s: DISPENSER [INTEGER]): BOOLEAN
		require
			s = a and not a.is_empty
		deferred
		ensure
			(s.item = a.item) implies Result
		end

	stack_first (a: ARRAYED_STACK [INTEGER]): BOOLEAN
		require
			not a.is_empty
		deferred
		ensure
			(a.linear_representation.first = a.item) implies Result
		end

	queue_tilde (a, b: QUEUE [INTEGER]): BOOLEAN
		require
			a ~ b and not a.is_empty
		deferred
		ensure
			(not b.is_empty and then a.item = b.item) implies Result
		end

	stack_tilde (a, b: STACK [STRING]): BOOLEAN
		require
			a ~ b and not a.is_empty
		deferred
		ensure
			(a.item ~ b.item) implies Result
		end

	stack_tilde_id (a, b: STACK [STRING]): BOOLEAN
		require
			a ~ b and not a.is_empty
		deferred
		ensure
			(a.item = b.item) implies Result
		end

	container_tilde (a, b: CONTAINER [STRING]; s: STRING): BOOLEAN
		require
			a ~ b and across a is x some x = s end
		deferred
		ensure
			(across b is x some x = s end) implies Result
		end

	finite_tilde (a, b: FINITE [INTEGER]): BOOLEAN
		require
			a.is_empty and b.is_empty and a.same_type (b) and a.object_comparison = b.object_comparison
		deferred
		ensure
			(a ~ b) implies Result
		end

	indexable_tilde (a, b: READABLE_INDEXABLE [INTEGER]): BOOLEAN
		require
			a.same_type (b) and a.lower = b.lower and a.upper < a.lower and b.upper < b.lower
		deferred
		ensure
			(a ~ b) implies Result
		end

	set_tilde (a, b: SET [INTEGER]): BOOLEAN
		require
			a.same_type (b) and a.object_comparison = b.object_comparison and a.count = 2 and b.count = 2 and a.has (1) and a.has (2) and b.has (1) and b.has (2)
		deferred
		ensure
			(a ~ b) implies Result
		end

	linear_tilde (a, b: SEQUENCE [STRING]): BOOLEAN
		require
			a ~ b and a.count = 1
		deferred
		ensure
			(across a is x all across b is y all x = y end end) implies Result
		end

	array2_tilde: BOOLEAN
		deferred
		ensure
			((create {ARRAY2 [INTEGER]}.make_filled (0, 1, 2)) ~ (create {ARRAY2 [INTEGER]}.make_filled (0, 2, 1))) implies Result
		end

	array_bounds (a, b: ARRAY [INTEGER]): BOOLEAN
		require
			a.same_items (b) and a.object_comparison = b.object_comparison
		deferred
		ensure
			(a ~ b) implies Result
		end

	array_view (a: ARRAY [STRING]; b: ARRAY [ANY]): BOOLEAN
		require
			a = b
		deferred
		ensure
			(a.count = b.count) implies Result
		end

	table_twin_key (t: HASH_TABLE [INTEGER, STRING]; k: STRING): BOOLEAN
		require
			t.has (k)
		deferred
		ensure
			(t.has (k.twin) and t [k] = t [k + ""]) implies Result
		end

	table_keys (t: HASH_TABLE [INTEGER, STRING]): BOOLEAN
		deferred
		ensure
			(across t.current_keys is k all t.has (k) end) implies Result
		end

	table_key_identity (t: HASH_TABLE [INTEGER, STRING]; k: STRING): BOOLEAN
		require
			t.has (k)
		deferred
		ensure
			(across t as c some c.key = k end) implies Result
		end

	table_key_stable (t: HASH_TABLE [INTEGER, STRING]): BOOLEAN
		deferred
		ensure
			(across t as c all across t as d some c.key = d.key end end) implies Result
		end

	table_twin_keys (t: HASH_TABLE [INTEGER, STRING]): BOOLEAN
		deferred
		ensure
			(across t as c all across t.twin as d some c.key = d.key end end) implies Result
		end

	table_shared_keys (t, u: HASH_TABLE [INTEGER, STRING]): BOOLEAN
		require
			t ~ u
		deferred
		ensure
			(across t as c all across u as d some c.key = d.key end end) implies Result
		end

	table_key_classes (t: STRING_TABLE [INTEGER]; k: STRING): BOOLEAN
		require
			t.has (k) and not t.is_case_insensitive
		deferred
		ensure
			(across t as c some c.key ~ k end) implies Result
		end

	table_keys_same_class (t, u: STRING_TABLE [INTEGER]): BOOLEAN
		require
			t ~ u and not t.is_case_insensitive
		deferred
		ensure
			(across t as c all across u as d some c.key ~ d.key end end) implies Result
		end

	caseless (t: STRING_TABLE [INTEGER]): BOOLEAN
		require
			t.is_case_insensitive and t.has ("a")
		deferred
		ensure
			(t.has ("A")) implies Result
		end

	table_default (t: HASH_TABLE [INTEGER, INTEGER]; k: INTEGER): BOOLEAN
		require
			not t.has (k)
		deferred
		ensure
			(t [k] = 0) implies Result
		end

	table_as_table (t: HASH_TABLE [INTEGER, INTEGER]; u: TABLE [INTEGER, INTEGER]): BOOLEAN
		require
			u = t and t.has (1)
		deferred
		ensure
			(u.valid_key (1) and then u [1] = t [1]) implies Result
		end

	table_order (t, u: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		require
			t ~ u
		deferred
		ensure
			(t.current_keys ~ u.current_keys) implies Result
		end

	table_twin_order (t: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		deferred
		ensure
			(t.current_keys ~ t.twin.current_keys) implies Result
		end

	table_keys_twice (t: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		deferred
		ensure
			(t.current_keys ~ t.current_keys) implies Result
		end

	cursor_index (a: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			(across a as c all a [c.target_index] = c.item and c.cursor_index = c.target_index - a.lower + 1 end) implies Result
		end

	cell_tilde (a: CELL [STRING]): BOOLEAN
		deferred
		ensure
			(a.twin ~ a and (create {CELL [STRING]}.put (a.item.twin)) /~ a) implies Result
		end

	filled_shared: BOOLEAN
		deferred
		ensure
			(attached (create {ARRAY [STRING]}.make_filled ("x", 1, 2)) as a and then a [1] = a [2]) implies Result
		end

	array_from_list (a: ARRAYED_LIST [INTEGER]): BOOLEAN
		deferred
		ensure
			(a.to_array.count = a.count) implies Result
		end

	list_from_iterable (a: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			((create {ARRAYED_LIST [INTEGER]}.make_from_iterable (a)).count = a.count) implies Result
		end

	twin_capacity (a: SPECIAL [INTEGER]): BOOLEAN
		deferred
		ensure
			(a.twin.count = a.count) implies Result
		end

	interval_empty: BOOLEAN
		deferred
		ensure
			((3 |..| 1) ~ (5 |..| 2)) implies Result
		end

	set_count (a: ARRAYED_SET [INTEGER]): BOOLEAN
		require
			a.has (1)
		deferred
		ensure
			(a.occurrences (1) = 1) implies Result
		end

	same_static_type (a: ARRAYED_LIST [INTEGER]; b: LINKED_LIST [INTEGER]): BOOLEAN
		deferred
		ensure
			(a /~ b) implies Result
		end

	cell_any (a, b: CELL [INTEGER]; x, y: ANY): BOOLEAN
		require
			x = a and y = b and a.item /= b.item
		deferred
		ensure
			(x /~ y) implies Result
		end

	array_any (a, b: ARRAY [INTEGER]; x, y: ANY): BOOLEAN
		require
			x = a and y = b and a ~ b
		deferred
		ensure
			(x ~ y) implies Result
		end

	list_of_any_arrays (a: ARRAY [INTEGER]; l: ARRAYED_LIST [ANY]): BOOLEAN
		require
			l.object_comparison and l.has (a)
		deferred
		ensure
			(l.has (a.twin)) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
