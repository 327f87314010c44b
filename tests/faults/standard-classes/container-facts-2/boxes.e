note
	model: n
deferred class BOXES [G]
feature
	n: INTEGER

	list_kinds (a: ARRAYED_LIST [INTEGER]; b: LINKED_LIST [INTEGER]): BOOLEAN
		deferred
		ensure
			always: (a /~ b) implies Result
		end

	list_view (a, b: LIST [INTEGER]): BOOLEAN
		require
			a.is_empty; b.is_empty; a.object_comparison = b.object_comparison
		deferred
		ensure
			always: (a ~ b) implies Result
		end

	any_arrays (a, b: ANY; x, y: ARRAY [INTEGER]): BOOLEAN
		require
			a = x; b = y; x ~ y
		deferred
		ensure
			always: (a ~ b) implies Result
		end

	any_arrays_back (a, b: ANY; x, y: ARRAY [INTEGER]): BOOLEAN
		require
			a = x; b = y; a ~ b
		deferred
		ensure
			always: (x.count = y.count) implies Result
		end

	twin_index (a: ARRAYED_LIST [G]): BOOLEAN
		deferred
		ensure
			always: (a.twin.index = a.index) implies Result
		end

	twin_linked_index (a: LINKED_LIST [INTEGER]): BOOLEAN
		require
			a.count = 1; a.index = 0
		deferred
		ensure
			always: (a.twin.index = 0) implies Result
		end

	twin_linked_off (a: LINKED_LIST [INTEGER]): BOOLEAN
		require
			a.count = 2; a.index = 1
		deferred
		ensure
			always: (a.twin.index = 1) implies Result
		end

	twin_nested (a: ARRAY [ARRAY [INTEGER]]): BOOLEAN
		require
			a.valid_index (1)
		deferred
		ensure
			always: (a.twin [1] = a [1]) implies Result
		end

	twin_standard (a: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			always: (a.standard_twin ~ a) implies Result
		end

	twin_not_standard (a: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			always: (not a.twin.standard_is_equal (a)) implies Result
		end

	twin_list_not_standard (a: ARRAYED_LIST [INTEGER]): BOOLEAN
		deferred
		ensure
			always: (standard_equal (a.twin, a)) implies Result
		end

	cell_twin (a: CELL [STRING]): BOOLEAN
		deferred
		ensure
			always: (a.twin ~ a) implies Result
		end

	cell_strings (a, b: CELL [STRING]): BOOLEAN
		require
			a.item ~ b.item
		deferred
		ensure
			always: (a ~ b) implies Result
		end

	manifest_empty (a: ARRAY [INTEGER]): BOOLEAN
		require
			a.is_empty; not a.object_comparison
		deferred
		ensure
			always: (a ~ {ARRAY [INTEGER]} <<>>) implies Result
		end

	manifest_any (a: ARRAY [ANY]): BOOLEAN
		require
			a ~ <<1, 2>>
		deferred
		ensure
			always: (a.count = 3) implies Result
		end

	manifest_strings (a: ARRAY [STRING]): BOOLEAN
		deferred
		ensure
			always: (a /~ <<"a">>) implies Result
		end

	manifest_has (s: STRING): BOOLEAN
		deferred
		ensure
			always: (not (<<"a", "b">>).has (s)) implies Result
		end

	manifest_types: BOOLEAN
		deferred
		ensure
			always: ({ARRAY [INTEGER_64]} <<1>> /~ {ARRAY [INTEGER]} <<1>>) implies Result
		end

	manifest_any_int: BOOLEAN
		deferred
		ensure
			always: ({ARRAY [ANY]} <<1>> /~ {ARRAY [INTEGER]} <<1>>) implies Result
		end

	nested_has (l: ARRAYED_LIST [ARRAY [INTEGER]]; a: ARRAY [INTEGER]): BOOLEAN
		require
			l.object_comparison; l.has (a)
		deferred
		ensure
			always: (l.has (a.twin)) implies Result
		end

	any_has (l: ARRAYED_LIST [ANY]; s: STRING): BOOLEAN
		require
			l.object_comparison; l.has (s)
		deferred
		ensure
			always: (l.has (s.twin)) implies Result
		end

	any_has_int (l: ARRAYED_LIST [ANY]): BOOLEAN
		require
			l.has (1)
		deferred
		ensure
			always: (l.has ({INTEGER_64} 1)) implies Result
		end

	table_twin_key (t: HASH_TABLE [G, STRING]; s: STRING): BOOLEAN
		require
			t.has (s)
		deferred
		ensure
			always: (t.has (s.twin)) implies Result
		end

	table_hashable (t: HASH_TABLE [INTEGER, HASHABLE]; s: STRING): BOOLEAN
		require
			t.has (s)
		deferred
		ensure
			always: (t.has (s.twin)) implies Result
		end

	table_hashable_two (t: HASH_TABLE [INTEGER, HASHABLE]; s, u: STRING): BOOLEAN
		require
			t.has (s); s ~ u
		deferred
		ensure
			always: (t.has (u)) implies Result
		end

	table_hashable_int (t: HASH_TABLE [INTEGER, HASHABLE]): BOOLEAN
		require
			t.has (1); t.has (2)
		deferred
		ensure
			always: (t.count >= 2) implies Result
		end

	table_classes (t: HASH_TABLE [INTEGER, READABLE_STRING_8]; s: IMMUTABLE_STRING_8): BOOLEAN
		require
			t.has (s)
		deferred
		ensure
			always: (across t as c some attached {IMMUTABLE_STRING_8} c.key end) implies Result
		end

	table_key_identity (t: HASH_TABLE [INTEGER, STRING]; s: STRING): BOOLEAN
		require
			t.has (s)
		deferred
		ensure
			always: (across t as c some c.key = s end) implies Result
		end

	table_tuple (t: HASH_TABLE [INTEGER, TUPLE [STRING]]; s: STRING): BOOLEAN
		require
			t.has ([s])
		deferred
		ensure
			always: (t.has ([s.twin])) implies Result
		end

	table_default (t: HASH_TABLE [INTEGER, STRING]): BOOLEAN
		require
			not t.has ("a")
		deferred
		ensure
			always: (t ["a"] = 0) implies Result
		end

	table_found (t: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		require
			t.has_key (1)
		deferred
		ensure
			always: (t.found_item = t [1]) implies Result
		end

	table_order (t, u: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		require
			t ~ u
		deferred
		ensure
			always: (t.current_keys ~ u.current_keys) implies Result
		end

	table_keys_twice (t: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		deferred
		ensure
			always: (t.current_keys ~ t.current_keys) implies Result
		end

	table_twin_order (t: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		deferred
		ensure
			always: (t.twin.current_keys ~ t.current_keys) implies Result
		end

	string_table_equal (t, u: STRING_TABLE [INTEGER]): BOOLEAN
		require
			t ~ u; t.has ("a")
		deferred
		ensure
			always: (u.has ("a")) implies Result
		end

	stack_top (s: ARRAYED_STACK [INTEGER]): BOOLEAN
		require
			not s.is_empty
		deferred
		ensure
			always: (s.linear_representation.first = s.item) implies Result
		end

	stack_equal (s, t: STACK [INTEGER]): BOOLEAN
		require
			s ~ t; not s.is_empty
		deferred
		ensure
			always: (s.item = t.item) implies Result
		end

	queue_equal (s, t: QUEUE [INTEGER]): BOOLEAN
		require
			s ~ t; not s.is_empty
		deferred
		ensure
			always: (s.item = t.item) implies Result
		end

	queue_twin (s: LINKED_QUEUE [INTEGER]): BOOLEAN
		require
			not s.is_empty
		deferred
		ensure
			always: (s.twin.item = s.item) implies Result
		end

	stack_twin (s: STACK [G]): BOOLEAN
		require
			not s.is_empty
		deferred
		ensure
			always: (s.twin.item = s.item) implies Result
		end

	stack_view (s: STACK [INTEGER]; a: ARRAYED_STACK [INTEGER]): BOOLEAN
		require
			s = a; not a.is_empty
		deferred
		ensure
			always: (s.item = a.item) implies Result
		end

	list_view_first (s: LIST [INTEGER]; a: ARRAYED_LIST [INTEGER]): BOOLEAN
		require
			s = a
		deferred
		ensure
			always: (s.index = a.index) implies Result
		end

	set_equal (s, t: SET [INTEGER]): BOOLEAN
		require
			s ~ t
		deferred
		ensure
			always: (s.count = t.count) implies Result
		end

	set_view (s: LIST [INTEGER]; a: ARRAYED_SET [INTEGER]): BOOLEAN
		require
			s = a
		deferred
		ensure
			always: (s.occurrences (1) <= 1) implies Result
		end

	covariant (a: ARRAY [ANY]; b: ARRAY [STRING]): BOOLEAN
		require
			a = b
		deferred
		ensure
			always: (a.count = b.count) implies Result
		end

	interval_empty (i: INTEGER): BOOLEAN
		deferred
		ensure
			always: ((5 |..| 2) ~ (1 |..| 0)) implies Result
		end

	array_rows (a, b: ARRAY2 [INTEGER]): BOOLEAN
		require
			a ~ b
		deferred
		ensure
			always: (a.height = b.height) implies Result
		end

	tuple_strings (s, t: STRING): BOOLEAN
		require
			s ~ t
		deferred
		ensure
			always: ([s] ~ [t]) implies Result
		end

	index_found (l: LINKED_LIST [INTEGER]): BOOLEAN
		require
			l.has (1)
		deferred
		ensure
			always: (l [l.index_of (1, 1)] = 1) implies Result
		end
end
