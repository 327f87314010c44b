deferred class PROBE 

feature

	array_self (a, b: ARRAY [INTEGER]): INTEGER
		require
			a.same_items (b)
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	array_twin (a: ARRAY [STRING]): INTEGER
		deferred
		ensure
			(a.twin ~ a) implies Result = 0
		end

	array_twin_item (a: ARRAY [STRING]): INTEGER
		require
			not a.is_empty
		deferred
		ensure
			(a.twin [a.lower] = a [a.lower]) implies Result = 0
		end

	array_flag (a, b: ARRAY [INTEGER]): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.object_comparison = b.object_comparison) implies Result = 0
		end

	list_classes (a: ARRAYED_LIST [INTEGER]; b: LINKED_LIST [INTEGER]; x, y: ANY): INTEGER
		require
			x = a and y = b and a.generating_type /= b.generating_type
		deferred
		ensure
			(x /~ y) implies Result = 0
		end

	list_tilde (a, b: LIST [INTEGER]): INTEGER
		require
			a.is_empty and b.is_empty and a.object_comparison = b.object_comparison
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	list_twin_index (a: ARRAYED_LIST [INTEGER]): INTEGER
		deferred
		ensure
			(a.twin.index = a.index) implies Result = 0
		end

	linked_twin_index (a: LINKED_LIST [INTEGER]): INTEGER
		deferred
		ensure
			(a.twin.index = a.index) implies Result = 0
		end

	equal_index (a, b: ARRAYED_LIST [INTEGER]): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.index = b.index) implies Result = 0
		end

	has_twin (a: LIST [STRING]; s: STRING): INTEGER
		require
			a.object_comparison and a.has (s)
		deferred
		ensure
			(a.has (s.twin)) implies Result = 0
		end

	has_twin_ref (a: LIST [STRING]; s: STRING): INTEGER
		require
			a.has (s)
		deferred
		ensure
			(a.has (s.twin)) implies Result = 0
		end

	has_void (a: ARRAYED_LIST [detachable STRING]): INTEGER
		require
			a.count = 1 and then a.first = Void
		deferred
		ensure
			(a.has (Void)) implies Result = 0
		end

	nested_has (a, b: ARRAYED_LIST [ARRAY [INTEGER]]): INTEGER
		require
			a.object_comparison and a.count = 1 and b.count = 1 and then a.first ~ b.first
		deferred
		ensure
			(a.has (b.first)) implies Result = 0
		end

	nested_lists (a: ARRAYED_LIST [ARRAYED_LIST [STRING]]): INTEGER
		require
			a.object_comparison and not a.is_empty
		deferred
		ensure
			(a.has (a.first.twin)) implies Result = 0
		end

	covariant (a: ARRAY [ANY]; b: ARRAY [STRING]): INTEGER
		require
			a = b and not b.is_empty
		deferred
		ensure
			(attached {STRING} a [a.lower]) implies Result = 0
		end

	table_key_twin (t: HASH_TABLE [INTEGER, STRING]; s: STRING): INTEGER
		require
			t.has (s)
		deferred
		ensure
			(t [s.twin] = t [s]) implies Result = 0
		end

	table_general (t: HASH_TABLE [INTEGER, READABLE_STRING_GENERAL]; a, b: READABLE_STRING_GENERAL): INTEGER
		require
			t.has (a) and a.same_string (b)
		deferred
		ensure
			(t.has (b)) implies Result = 0
		end

	string_table_general (t: STRING_TABLE [INTEGER]; a, b: READABLE_STRING_GENERAL): INTEGER
		require
			t.has (a) and a.same_string (b)
		deferred
		ensure
			(t.has (b)) implies Result = 0
		end

	key_identity (t: HASH_TABLE [INTEGER, STRING]; s: STRING): INTEGER
		require
			t.has (s)
		deferred
		ensure
			(across t as c some c.key = s end) implies Result = 0
		end

	key_identity_not (t: HASH_TABLE [INTEGER, STRING]; s: STRING): INTEGER
		require
			t.has (s)
		deferred
		ensure
			(across t as c all c.key /= s end) implies Result = 0
		end

	keys_has (t: HASH_TABLE [INTEGER, STRING]; s: STRING): INTEGER
		require
			t.has (s)
		deferred
		ensure
			(t.current_keys.has (s)) implies Result = 0
		end

	keys_shared (t, u: HASH_TABLE [INTEGER, STRING]): INTEGER
		require
			t ~ u and t.count = 1
		deferred
		ensure
			(across t as c all across u as d all c.key = d.key end end) implies Result = 0
		end

	keys_own (t: HASH_TABLE [INTEGER, STRING]): INTEGER
		require
			t.count = 1
		deferred
		ensure
			(across t as c all c.key = t.current_keys [1] end) implies Result = 0
		end

	key_class (t: STRING_TABLE [INTEGER]; s: STRING): INTEGER
		require
			t.has (s) and not t.is_case_insensitive
		deferred
		ensure
			(across t as c some c.key ~ s end) implies Result = 0
		end

	key_class_two (t, u: STRING_TABLE [INTEGER]): INTEGER
		require
			t ~ u and t.count = 1 and not t.is_case_insensitive
		deferred
		ensure
			(across t as c all across u as d all c.key ~ d.key end end) implies Result = 0
		end

	table_default (t: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		require
			not t.has (1)
		deferred
		ensure
			(t [1] = 0) implies Result = 0
		end

	table_item_has (t: HASH_TABLE [STRING, INTEGER]): INTEGER
		require
			t.has (1)
		deferred
		ensure
			(attached t [1] as s and then t.has_item (s)) implies Result = 0
		end

	table_order (t, u: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		require
			t ~ u
		deferred
		ensure
			(t.current_keys ~ u.current_keys) implies Result = 0
		end

	table_twin_order (t: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		deferred
		ensure
			(t.current_keys ~ t.twin.current_keys) implies Result = 0
		end

	table_tuple (t: HASH_TABLE [INTEGER, TUPLE [INTEGER, INTEGER]]): INTEGER
		require
			t.has ([1, 2])
		deferred
		ensure
			(t.count > 0) implies Result = 0
		end

	table_any (t: HASH_TABLE [INTEGER, HASHABLE]; s: STRING): INTEGER
		require
			t.has (s)
		deferred
		ensure
			(t.has (s.twin)) implies Result = 0
		end

	caseless (t: STRING_TABLE [INTEGER]): INTEGER
		require
			t.is_case_insensitive and t.has ("A")
		deferred
		ensure
			(t.has ("a")) implies Result = 0
		end

	stack_view (a: ARRAYED_STACK [INTEGER]; s: STACK [INTEGER]): INTEGER
		require
			s = a and not a.is_empty
		deferred
		ensure
			(s.item = a.item) implies Result = 0
		end

	queue_first (q: QUEUE [INTEGER]): INTEGER
		require
			not q.is_empty
		deferred
		ensure
			(q.has (q.item)) implies Result = 0
		end

	stack_twin (q: STACK [INTEGER]): INTEGER
		require
			not q.is_empty
		deferred
		ensure
			(q.twin.item = q.item) implies Result = 0
		end

	queue_equal (p, q: QUEUE [INTEGER]): INTEGER
		require
			p ~ q and not q.is_empty
		deferred
		ensure
			(p.item = q.item) implies Result = 0
		end

	set_equal (p, q: SET [INTEGER]): INTEGER
		require
			p ~ q
		deferred
		ensure
			(p.count = q.count) implies Result = 0
		end

	set_unequal (p, q: SET [INTEGER]): INTEGER
		require
			p.same_type (q) and p.count = 2 and q.count = 2 and p.has (1) and p.has (2) and q.has (1) and q.has (2) and p.object_comparison = q.object_comparison
		deferred
		ensure
			(p ~ q) implies Result = 0
		end

	container_unequal (p, q: CONTAINER [INTEGER]): INTEGER
		require
			p.same_type (q) and p.is_empty and q.is_empty and p.object_comparison = q.object_comparison
		deferred
		ensure
			(p ~ q) implies Result = 0
		end

	linear_unequal (p, q: FINITE [INTEGER]): INTEGER
		require
			p.same_type (q) and p.count = 1 and q.count = 1 and p.has (1) and q.has (1) and p.object_comparison = q.object_comparison
		deferred
		ensure
			(p ~ q) implies Result = 0
		end

	container_equal_refs (p, q: CONTAINER [STRING]; s: STRING): INTEGER
		require
			p ~ q and across p as c some c.item = s end
		deferred
		ensure
			(across q as c some c.item = s end) implies Result = 0
		end

	set_equal_refs (p, q: SET [STRING]; s: STRING): INTEGER
		require
			p ~ q and across p as c some c.item = s end
		deferred
		ensure
			(across q as c some c.item = s end) implies Result = 0
		end

	queue_equal_refs (p, q: QUEUE [STRING]): INTEGER
		require
			p ~ q and not p.is_empty
		deferred
		ensure
			(p.item = q.item) implies Result = 0
		end

	stack_equal_refs (p, q: STACK [STRING]): INTEGER
		require
			p ~ q and not p.is_empty
		deferred
		ensure
			(p.item = q.item) implies Result = 0
		end

	chain_equal_refs (p, q: CHAIN [STRING]): INTEGER
		require
			p ~ q and not p.is_empty
		deferred
		ensure
			(p.first = q.first) implies Result = 0
		end

	list_equal_refs (p, q: LIST [STRING]): INTEGER
		require
			p ~ q and not p.is_empty
		deferred
		ensure
			(p.first = q.first) implies Result = 0
		end

	iterable_view (a: ARRAY [INTEGER]; i: ITERABLE [INTEGER]): INTEGER
		require
			i = a and a.is_empty
		deferred
		ensure
			(across i as c all False end) implies Result = 0
		end

	cursor_index (a: ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			(across a as c all a [c.target_index] = c.item and c.cursor_index >= 1 end) implies Result = 0
		end

	cell_tilde (a, b: CELL [STRING]): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.item = b.item) implies Result = 0
		end

	reversed (a: ARRAYED_LIST [INTEGER]): INTEGER
		require
			a.count = 2
		deferred
		ensure
			(across a.new_cursor.reversed as c all c.is_first implies c.item = a.last end) implies Result = 0
		end

	array2_view (a: ARRAY2 [INTEGER]): INTEGER
		require
			a.height = 2 and a.width = 2
		deferred
		ensure
			(a.count = 4) implies Result = 0
		end

	to_array_fresh (a: ARRAYED_LIST [INTEGER]): INTEGER
		deferred
		ensure
			(a.to_array ~ a.to_array) implies Result = 0
		end

	tuple_list (a: ARRAYED_LIST [TUPLE [INTEGER]]): INTEGER
		require
			a.count = 1 and then a.first ~ [1]
		deferred
		ensure
			(a.has ([1])) implies Result = 0
		end

	mark (x: detachable ANY)
		deferred
		end

end
