note
	model: v

deferred class ITERATION

feature

	v: INTEGER
	rev_target (a: ARRAY [INTEGER]): INTEGER
		require
			a.lower = 5; a.count = 2; across a.new_cursor.reversed as c all (c.cursor_index = 1) = (c.target_index = 6) and c.item = a [c.target_index] end
		deferred
		end

	rev_first (l: ARRAYED_LIST [INTEGER]): INTEGER
		require
			l.count = 2; l [1] = 1; l [2] = 2; across l.new_cursor.reversed as c all c.is_first = (c.item = 2) end
		deferred
		end

	int_target : INTEGER
		require
			across 3 |..| 5 as c all c.target_index = c.item and c.cursor_index = c.item - 2 end
		deferred
		end

	int_obj (i: INTEGER_INTERVAL): INTEGER
		require
			i.lower = 3; i.upper = 4; across i as c all c.target_index = c.item and c.cursor_index = c.item - 2 end
		deferred
		end

	sym (a: ARRAY [INTEGER]): INTEGER
		require
			a.count = 2; a.lower = 0; ∀ x: a ¦ x = @ x.target_index
		deferred
		end

	until_last : INTEGER
		require
			across 1 |..| 3 as c until c.item = 3 all not c.is_last end
		deferred
		end

	until_some : INTEGER
		require
			across 1 |..| 3 as c until c.item = 2 some c.item = 2 end
		deferred
		end

	short : INTEGER
		require
			across 0 |..| 1 as c some 1 // (1 - c.item) = 1 end
		deferred
		end

	short_rev : INTEGER
		require
			across (0 |..| 1).new_cursor.reversed as c some 1 // (1 - c.item) = 1 end
		deferred
		end

	shadow : INTEGER
		require
			 across 1 |..| 2 as i all across i.item |..| 2 as j all j.cursor_index = j.item - i.item + 1 end end
		deferred
		end

	str (s: STRING): INTEGER
		require
			s.count = 2; across s as c all c.item = s [c.target_index] end; s [1] /= s [2]
		deferred
		end

	table (h: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		require
			h.count = 2; across h as c all c.key = c.item + 1 end
		deferred
		end

	table_u (h: HASH_TABLE [INTEGER, STRING]): INTEGER
		require
			h.count > 0; across h as c all not h.has (c.key) end
		deferred
		end

	manifest (x: INTEGER): INTEGER
		require
			across << 1, 2, 3 >> as c some c.item = x end; x > 3
		deferred
		end

	stack_order (s: ARRAYED_STACK [INTEGER]): INTEGER
		require
			s.count = 2; s.item = 7; across s as c all (c.item = 7) = (c.cursor_index = 2) end
		deferred
		end

	lstack_order (s: LINKED_STACK [INTEGER]): INTEGER
		require
			s.count = 2; s.item = 7; across s as c all (c.item = 7) = (c.cursor_index = 1) end
		deferred
		end

	queue_order (s: ARRAYED_QUEUE [INTEGER]): INTEGER
		require
			s.count = 2; s.item = 7; across s as c all (c.item = 7) = (c.cursor_index = 1) end
		deferred
		end

	step : INTEGER
		require
			across (1 |..| 3).new_cursor + 1 as c all c.item /= 2 end
		deferred
		end

	array_forall (a: ARRAY [INTEGER]): INTEGER
		require
			a.count = 2; a.lower = 1; a [2] = 0; not a.for_all (agent (x: INTEGER): BOOLEAN  do Result := 10 // x > 100 end)
		deferred
		end

	list_exists (l: ARRAYED_LIST [INTEGER]): INTEGER
		require
			l.count = 2; l [2] = 0; l.there_exists (agent (x: INTEGER): BOOLEAN  do Result := 10 // x = 10 end)
		deferred
		end

	interval_forall : INTEGER
		require
			not (0 |..| 1).for_all (agent (x: INTEGER): BOOLEAN  do Result := 1 // (1 - x) = 0 end)
		deferred
		end

	interval_exists : INTEGER
		require
			(0 |..| 1).there_exists (agent (x: INTEGER): BOOLEAN  do Result := 1 // (1 - x) = 1 end)
		deferred
		end

	hold : INTEGER
		require
			(1 |..| 3).hold_count (agent (x: INTEGER): BOOLEAN  do Result := x > 1 end) = 2
		deferred
		end

	empty_int : INTEGER
		require
			(5 |..| 2).count = 0 and (5 |..| 2).lower = 1 and (5 |..| 2).upper = 0
		deferred
		end

	iter_arg (i: ITERABLE [INTEGER]): INTEGER
		require
			across i as c some c.item > 0 end; across i as c all c.item < 0 end
		deferred
		end

	iter_nat (i: ITERABLE [NATURAL_8]): INTEGER
		require
			across i as c some c.item = 255 end
		deferred
		end

	iter_nat_u (i: ITERABLE [NATURAL_8]): INTEGER
		require
			across i as c some c.item.to_integer_32 > 255 end
		deferred
		end

	old_across (a: ARRAY [INTEGER])
		require
			a.count > 0
		deferred
		ensure
			v = old v + 1; across 1 |..| 2 as c all v > old v end
		end

	bool_from (l: ARRAYED_LIST [INTEGER]): BOOLEAN
		deferred
		ensure
			Result = across l as c some c.is_last and c.item = 0 end
		end

	tuple_across (t: TUPLE [INTEGER, INTEGER]): INTEGER
		require
			across t as c all attached {INTEGER} c.item end
		deferred
		end

	tuple_across_u (t: TUPLE [INTEGER, INTEGER]): INTEGER
		require
			across t as c all False end
		deferred
		end

	tuple_manifest_u : INTEGER
		require
			across [1, 2] as c all c.item = Void end
		deferred
		end

	tuple_longer (t: TUPLE [INTEGER]): INTEGER
		require
			t.count = 2
		deferred
		end

	tuple_bare (t: TUPLE): INTEGER
		require
			t.count = 1
		deferred
		end

	tuple_bare2 (t: TUPLE): INTEGER
		require
			not t.is_empty
		deferred
		end

	tuple_bare3 (t, u: TUPLE): INTEGER
		require
			t /~ u
		deferred
		end

	tuple_valid (t: TUPLE): INTEGER
		require
			t.valid_index (1)
		deferred
		end

	tuple_result : TUPLE
		deferred
		end

	tuple_item (t: TUPLE [a, b: INTEGER]): INTEGER
		require
			t.a = 1; t.integer_item (2) = 2; t.b = 2
		deferred
		end

	tuple_item_u (t: TUPLE [a, b: INTEGER]): INTEGER
		require
			t.integer_item (1) /= t.a
		deferred
		end

	tuple_strings (a, b: STRING): INTEGER
		require
			a ~ b; a /= b; [a] /~ [b]
		deferred
		end

	tuple_det (t: detachable TUPLE [a: INTEGER]): INTEGER
		require
			t = Void
		deferred
		end

	seq_tuples (s: MML_SET [TUPLE [a: STRING]]; x, y: STRING): INTEGER
		require
			x ~ y; x /= y; s [[x]]; not s [[y]]
		deferred
		end

	seq_nested (s: MML_SEQUENCE [STRING]): INTEGER
		require
			s.count = 2; s [1] ~ s [2]; s [1] /= s [2]; s.range.count = 1
		deferred
		end

	seq_ident (s, t: MML_SEQUENCE [STRING]): INTEGER
		require
			s.count = 1; s |=| t; s [1] /= t [1]
		deferred
		end

	map_ident (m: MML_MAP [INTEGER, STRING]; x: STRING): INTEGER
		require
			m.domain [1]; m.has (x); m.count = 1; m [1] /= x
		deferred
		end

	map_ident_u (m: MML_MAP [INTEGER, STRING]; x: STRING): INTEGER
		require
			m.updated (1, x) [1] /= x
		deferred
		end

	seq_ident_u (s: MML_SEQUENCE [STRING]; x: STRING): INTEGER
		require
			(s & x).last /= x
		deferred
		end

end
