deferred class PROBE 

feature

	head_same (a: READABLE_STRING_32): INTEGER
		require
			a.count = 2
		deferred
		ensure
			(a.head (1) = a.head (1)) implies Result = 0
		end

	narrow_same (a: READABLE_STRING_8): INTEGER
		require
			a.is_immutable
		deferred
		ensure
			(a.to_string_8 = a.to_string_8) implies Result = 0
		end

	immutable_part (a: IMMUTABLE_STRING_8): INTEGER
		require
			a.count = 2
		deferred
		ensure
			(a.substring (1, 1) = a.substring (1, 1)) implies Result = 0
		end

	any_out_same (a: ANY): INTEGER
		deferred
		ensure
			(a.out = a.out) implies Result = 0
		end

	generator_same (a: ANY): INTEGER
		deferred
		ensure
			(a.generator = a.generator) implies Result = 0
		end

	representation_same (a: CONTAINER [INTEGER]): INTEGER
		deferred
		ensure
			(a.linear_representation = a.linear_representation) implies Result = 0
		end

	queue_representation_same (a: QUEUE [INTEGER]): INTEGER
		deferred
		ensure
			(a.linear_representation = a.linear_representation) implies Result = 0
		end

	split_parts_new (a, b: STRING): INTEGER
		deferred
		ensure
			(a.split (',').first /= b) implies Result = 0
		end

	covariant_count (a: ARRAY [ANY]; b: ARRAY [STRING]): INTEGER
		require
			a = b
		deferred
		ensure
			(a.count = b.count) implies Result = 0
		end

	covariant_item (a: LIST [ANY]; b: LIST [STRING]): INTEGER
		require
			a = b and not b.is_empty
		deferred
		ensure
			(a.first = b.first) implies Result = 0
		end

	covariant_text (a: LIST [READABLE_STRING_GENERAL]; b: LIST [STRING]): INTEGER
		require
			a = b and not b.is_empty
		deferred
		ensure
			(a.first.count = b.first.count) implies Result = 0
		end

	key_iteration (t: HASH_TABLE [INTEGER, STRING]): INTEGER
		require
			not t.off
		deferred
		ensure
			(across t as c some c.key = t.key_for_iteration end) implies Result = 0
		end

	key_twice (t: HASH_TABLE [INTEGER, STRING]): INTEGER
		require
			t.count = 1
		deferred
		ensure
			(across t as c all across t as d all c.key = d.key end end) implies Result = 0
		end

	keys_have (t: HASH_TABLE [INTEGER, STRING]): INTEGER
		deferred
		ensure
			(across t as c all t.current_keys.has (c.key) end) implies Result = 0
		end

	twin_keys (t: HASH_TABLE [INTEGER, STRING]): INTEGER
		require
			t.count = 1
		deferred
		ensure
			(across t as c all across t.twin as d all c.key = d.key end end) implies Result = 0
		end

	stack_equal (p, q: STACK [INTEGER]): INTEGER
		require
			p ~ q
		deferred
		ensure
			(p.count = q.count) implies Result = 0
		end

	chain_equal (p, q: CHAIN [INTEGER]): INTEGER
		require
			p ~ q
		deferred
		ensure
			(p.count = q.count) implies Result = 0
		end

	container_equal (p, q: CONTAINER [INTEGER]): INTEGER
		require
			p ~ q
		deferred
		ensure
			(p.is_empty = q.is_empty) implies Result = 0
		end

	set_twin (p: SET [INTEGER]): INTEGER
		deferred
		ensure
			(p.twin ~ p) implies Result = 0
		end

	same_type_queue (p, q: QUEUE [INTEGER]): INTEGER
		require
			p ~ q
		deferred
		ensure
			(p.same_type (q)) implies Result = 0
		end

	empty_arrays (a, b: ARRAY [ANY]): INTEGER
		require
			a.is_empty and b.is_empty and a.lower = b.lower and a.object_comparison = b.object_comparison
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	tuple_manifest (a: TUPLE [INTEGER]): INTEGER
		deferred
		ensure
			((<<a>>).has ([a.integer_item (1)])) implies Result = 0
		end

	stack_across (s: ARRAYED_STACK [INTEGER]): INTEGER
		require
			not s.is_empty
		deferred
		ensure
			(across s as c all c.is_last implies c.item = s.item end) implies Result = 0
		end

	any_list_strings (l: LIST [ANY]; s: STRING): INTEGER
		require
			l.object_comparison and l.has (s)
		deferred
		ensure
			(l.has (s.twin)) implies Result = 0
		end

	any_list_lists (l: LIST [ANY]; s: ARRAY [INTEGER]): INTEGER
		require
			l.object_comparison and l.has (s)
		deferred
		ensure
			(l.has (s.twin)) implies Result = 0
		end

	table_path_key (t: HASH_TABLE [INTEGER, STRING]; s: STRING): INTEGER
		require
			t.has (s)
		deferred
		ensure
			(across t as c some c.key.count = s.count end) implies Result = 0
		end

	table_nested (t: HASH_TABLE [ARRAYED_LIST [STRING], STRING]; s: STRING): INTEGER
		require
			attached t [s] as l and then not l.is_empty
		deferred
		ensure
			(across t as c some not c.item.is_empty end) implies Result = 0
		end

	table_nested_alias (t: HASH_TABLE [ARRAYED_LIST [STRING], INTEGER]): INTEGER
		require
			t.has (1) and t.has (2)
		deferred
		ensure
			(t [1] /= t [2]) implies Result = 0
		end

	sub_new (a: READABLE_STRING_8): INTEGER
		require
			a.count = 2
		deferred
		ensure
			(a.substring (1, 1) /= a) implies Result = 0
		end

	string_table_typed (t: STRING_TABLE [INTEGER]; s: STRING): INTEGER
		require
			t.has (s)
		deferred
		ensure
			(t.has (s.as_string_32)) implies Result = 0
		end

	mark (x: detachable ANY)
		deferred
		end

end
