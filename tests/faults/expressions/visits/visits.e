note
	model: n

deferred class VISITS

feature

	n: INTEGER

	v1: INTEGER
		deferred
		ensure
			(across 5 |..| 7 as c all c.cursor_index = c.item - 4 end) implies Result = 0
		end

	v2: INTEGER
		deferred
		ensure
			(across (5 |..| 7).new_cursor.reversed as c all c.cursor_index = 8 - c.item end) implies Result = 0
		end

	v3 (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void
		deferred
		ensure
			(across a.new_cursor.reversed as c all a [c.target_index] = c.item end) implies Result = 0
		end

	v4 (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void
		deferred
		ensure
			(across a as c all c.is_last = (c.target_index = a.upper) end) implies Result = 0
		end

	v5 (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void
		deferred
		ensure
			(across a.new_cursor.reversed as c all c.is_first = (c.target_index = a.upper) end) implies Result = 0
		end

	v6: INTEGER
		deferred
		ensure
			across -1 |..| 1 is i some 1 // i < 0 end; Result = 0
		end

	v7: INTEGER
		deferred
		ensure
			across (-1 |..| 1).new_cursor.reversed is i some 1 // i < 0 end; Result = 0
		end

	v8: INTEGER
		deferred
		ensure
			(across 1 |..| 5 is i until i > 2 all i <= 2 end) implies Result = 0
		end

	v11 (s: STRING): INTEGER
		require
			s /= Void
		deferred
		ensure
			(∀ c: s ¦ s [@c.target_index] = c) implies Result = 0
		end

	v12 (h: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		require
			h /= Void
		deferred
		ensure
			(across h as c all h [c.key] = c.item end) implies Result = 0
		end

	v13 (h: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		require
			h /= Void; h.count = 2
		deferred
		ensure
			(across h as c some c.cursor_index = 2 end) implies Result = 0
		end

	v14 (s: ARRAYED_STACK [INTEGER]): INTEGER
		require
			s /= Void; s.count = 2
		deferred
		ensure
			(across s as c all c.cursor_index = 2 implies c.item = s.item end) implies Result = 0
		end

	v15 (s: LINKED_STACK [INTEGER]): INTEGER
		require
			s /= Void; s.count = 2
		deferred
		ensure
			(across s as c all c.cursor_index = 1 implies c.item = s.item end) implies Result = 0
		end

	v16 (s: SPECIAL [INTEGER]): INTEGER
		require
			s /= Void
		deferred
		ensure
			(across s as c all s [c.target_index] = c.item end) implies Result = 0
		end

	v17: INTEGER
		deferred
		ensure
			across <<1, 0>> is i some 1 // i = 1 end; Result = 0
		end

	v18: INTEGER
		deferred
		ensure
			(<<1, 0>>).there_exists (agent inv); Result = 0
		end

	v19: INTEGER
		deferred
		ensure
			not (<<-1, 0>>).for_all (agent inv); Result = 0
		end

	v20: INTEGER
		deferred
		ensure
			(-1 |..| 1).exists (agent inv); Result = 0
		end

	v21: INTEGER
		deferred
		ensure
			((1 |..| 3).hold_count (agent less (1, ?)) = 2) implies Result = 0
		end

	v22 (l: ARRAYED_LIST [INTEGER]): INTEGER
		require
			l /= Void; l.count = 2; l [1] = 1; l [2] = 0
		deferred
		ensure
			l.there_exists (agent inv); Result = 0
		end

	v23 (l: LINKED_LIST [INTEGER]): INTEGER
		require
			l /= Void; l.count = 2; l [1] = -1; l [2] = 0
		deferred
		ensure
			not l.for_all (agent inv); Result = 0
		end

	v24 (l: LIST [INTEGER]; i: ITERABLE [INTEGER]): INTEGER
		require
			l /= Void; i = l; l.is_empty
		deferred
		ensure
			(across i as c all False end) implies Result = 0
		end

	v25 (i: ITERABLE [INTEGER]): INTEGER
		require
			i /= Void; across i is x all x > 0 end
		deferred
		ensure
			(not across i is x some x = 0 end) implies Result = 0
		end

	v26 (b: BOOLEAN): INTEGER
		deferred
		ensure
			(across (if b then 1 |..| 2 else 3 |..| 4 end) is i all i > 0 end) implies Result = 0
		end

	v27: INTEGER
		deferred
		ensure
			(across 1 |..| 3 is i all across i |..| 3 is j some j = 3 end end) implies Result = 0
		end

	v28: INTEGER
		deferred
		ensure
			(across [1, 2] as c all c.item /= Void end) implies Result = 0
		end

	v29: INTEGER
		deferred
		ensure
			((5 |..| 3).lower = 1 and (5 |..| 3).count = 0) implies Result = 0
		end

	v30 (r: INTEGER_INTERVAL): INTEGER
		require
			r /= Void
		deferred
		ensure
			(across r as c all c.target_index = c.item end) implies Result = 0
		end

	v31: INTEGER
		deferred
		ensure
			(across "ab" as c until c.is_last all c.item = 'a' end) implies Result = 0
		end

	v32 (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void; a.count = 2
		deferred
		ensure
			(across a.new_cursor + 1 as c all c.cursor_index = 1 end) implies Result = 0
		end

	v33 (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void; a.count = 2
		deferred
		ensure
			(across - a.new_cursor as c all c.cursor_index = 1 implies c.item = a [a.upper] end) implies Result = 0
		end

	v34 (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void; a.count = 1
		deferred
		ensure
			(attached a.new_cursor as k and then across k as c all c.item = a [a.lower] end) implies Result = 0
		end

	v35 (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void; a.count = 1
		deferred
		ensure
			(a.new_cursor.item = a [a.lower]) implies Result = 0
		end

	v36 (a: ARRAYED_LIST [INTEGER]): INTEGER
		require
			a /= Void
		deferred
		ensure
			(a.new_cursor.after = a.is_empty) implies Result = 0
		end

	v37 (a: ARRAY [INTEGER]; i: ITERABLE [INTEGER]): INTEGER
		require
			a /= Void; i /= Void; a.is_empty
		deferred
		ensure
			(across (if n > 0 then a else a end) as c all False end) implies Result = 0
		end

	v38 (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void; a.is_empty
		deferred
		ensure
			(none (a)) implies Result = 0
		end

	v39: INTEGER
		deferred
		ensure
			(all_pos (<<1, 2>>)) implies Result = 0
		end

	v40: INTEGER
		deferred
		ensure
			(all_pos (1 |..| 2)) implies Result = 0
		end

	v41 (l: ARRAYED_LIST [INTEGER]): INTEGER
		require
			l /= Void; all_pos (l); not l.is_empty
		deferred
		ensure
			(l.first > 0) implies Result = 0
		end

	v42 (i: ITERABLE [INTEGER]): INTEGER
		require
			attached {LIST [INTEGER]} i as l and then l.is_empty
		deferred
		ensure
			(across i as c all False end) implies Result = 0
		end

	v43 (l: ARRAYED_LIST [INTEGER]): INTEGER
		require
			l /= Void
		deferred
		ensure
			(across l.new_cursor.reversed.new_cursor as c all c.cursor_index = 1 implies c.item = l.last end) implies Result = 0
		end

feature {ANY}

	pos (x: INTEGER): BOOLEAN deferred ensure Result = (x > 0) end
	neg (x: INTEGER): BOOLEAN deferred ensure Result = (x < 0) end
	less (x, y: INTEGER): BOOLEAN deferred ensure Result = (x < y) end
	inv (x: INTEGER): BOOLEAN require x /= 0 deferred ensure Result = (10 // x > 0) end
	above (x: INTEGER): BOOLEAN deferred ensure Result = (x > n) end
	blank (s: STRING): BOOLEAN deferred ensure Result = s.is_empty end
	test: PREDICATE [INTEGER] note status: functional do Result := agent pos end
	on (p: PREDICATE [INTEGER]; x: INTEGER): BOOLEAN deferred ensure Result = p.item ([x]) end
	on_if (p: PREDICATE [INTEGER]; x: INTEGER): BOOLEAN deferred ensure x > 0 implies Result = p.item ([x]); x <= 0 implies not Result end
	none (i: ITERABLE [INTEGER]): BOOLEAN require i /= Void deferred ensure Result = across i as c all False end end
	all_pos (i: ITERABLE [INTEGER]): BOOLEAN require i /= Void deferred ensure Result = across i as c all c.item > 0 end end


end
