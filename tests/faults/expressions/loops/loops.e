note
	model: n
deferred class LOOPS
feature
	n: INTEGER

feature
	rev_twice (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void
		deferred
		ensure
			(across a.new_cursor.reversed.reversed as c all c.target_index = a.lower + c.cursor_index - 1 end) implies Result = 0
		end
	rev_first (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void
		deferred
		ensure
			(across a.new_cursor.reversed as c all c.is_first = (c.target_index = a.upper) end) implies Result = 0
		end
	rev_minus: INTEGER
		deferred
		ensure
			(across - (1 |..| 3).new_cursor as c all c.item = 4 - c.cursor_index end) implies Result = 0
		end
	stepped: INTEGER
		deferred
		ensure
			(across (1 |..| 5).new_cursor + 1 as c all c.item \\ 2 = 1 end) implies Result = 0
		end
	interval_index: INTEGER
		deferred
		ensure
			(across 5 |..| 7 as c all c.target_index = c.item and c.cursor_index = c.item - 4 end) implies Result = 0
		end
	interval_arg (r: INTEGER_INTERVAL): INTEGER
		require
			r /= Void
		deferred
		ensure
			(across r as c all c.target_index = c.item end) implies Result = 0
		end
	until_some: INTEGER
		deferred
		ensure
			(not across 1 |..| 5 is i until i = 3 some i = 3 end) implies Result = 0
		end
	until_late: INTEGER
		deferred
		ensure
			(not across 1 |..| 5 is i until 1 // (3 - i) > 5 all i > 1 end) implies Result = 0
		end
	until_late2 (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void and then a.lower = 1 and then a.count = 2 and then a [1] = 0
		deferred
		ensure
			(across 1 |..| 2 is i until a [i + 1] < 0 and i > 1 some a [i] = 0 end) implies Result = 0
		end
	until_outer: INTEGER
		deferred
		ensure
			(across 1 |..| 5 is i until True all False end) implies Result = 0
		end
	loop_inv: INTEGER
		deferred
		ensure
			(across 1 |..| 2 is i invariant False all True end) implies Result = 0
		end
	empty_bounds: INTEGER
		deferred
		ensure
			((5 |..| 2).lower = 1 and (5 |..| 2).count = 0 and (5 |..| 2) ~ (7 |..| 1)) implies Result = 0
		end
	interval_new: INTEGER
		deferred
		ensure
			((1 |..| 2) /= (1 |..| 2)) implies Result = 0
		end
	bound_strict (x: INTEGER): INTEGER
		deferred
		ensure
			(across 1 |..| (1 // x) is i all True end) implies Result = 0
		end
	mixed_array: INTEGER
		deferred
		ensure
			(across <<1, 'a'>> is x some attached {CHARACTER} x end) implies Result = 0
		end
	mixed_numbers: INTEGER
		deferred
		ensure
			(across <<1, 2.5>> is x some attached {INTEGER} x end) implies Result = 0
		end
	real_array: INTEGER
		deferred
		ensure
			(across {ARRAY [REAL_64]} <<1, 2>> is x all x / 2 >= 0.5 end) implies Result = 0
		end
	string_items: INTEGER
		deferred
		ensure
			(∀ c: "ab" ¦ c >= 'a' and (@ c.is_last = (c = 'b'))) implies Result = 0
		end
	string_keys: INTEGER
		deferred
		ensure
			(across <<"a", "a">> as x all across <<"a">> as y all x.item /= y.item and x.item ~ y.item end end) implies Result = 0
		end
	new_each: INTEGER
		deferred
		ensure
			(across <<"a", "a">> as x all x.item = x.item end) implies Result = 0
		end
	symbol_extent: INTEGER
		deferred
		ensure
			(∀ i: 1 |..| 0 ¦ True and False) implies Result = 0
		end
	table_keys (t: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		require
			t /= Void
		deferred
		ensure
			(across t as c all t.has (c.key) and then t [c.key] = c.item end) implies Result = 0
		end
	table_has (t: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		require
			t /= Void
		deferred
		ensure
			(across t as c all t.has_item (c.item) end) implies Result = 0
		end
	stack_order (s: ARRAYED_STACK [INTEGER]): INTEGER
		require
			s /= Void and then s.count = 2
		deferred
		ensure
			(across s as c all c.cursor_index = 2 implies c.item = s.item end) implies Result = 0
		end
	linked_stack_order (s: LINKED_STACK [INTEGER]): INTEGER
		require
			s /= Void and then s.count = 2
		deferred
		ensure
			(across s as c all c.cursor_index = 1 implies c.item = s.item end) implies Result = 0
		end
	special_index (s: SPECIAL [INTEGER]): INTEGER
		require
			s /= Void
		deferred
		ensure
			(across s as c all s [c.target_index] = c.item end) implies Result = 0
		end
	iterable_view (s: ITERABLE [INTEGER]; a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void and then s = a and then a.is_empty
		deferred
		ensure
			(across s is x all False end) implies Result = 0
		end
	iterable_test (s: ITERABLE [INTEGER]): INTEGER
		require
			s /= Void
		deferred
		ensure
			(attached {ARRAY [INTEGER]} s as a implies across s is x all a.has (x) end) implies Result = 0
		end
	iterable_cursor (s: ITERABLE [INTEGER]): INTEGER
		require
			s /= Void
		deferred
		ensure
			(s.new_cursor.after = across s is x all False end) implies Result = 0
		end
	iterable_bytes (s: ITERABLE [NATURAL_8]): INTEGER
		require
			s /= Void
		deferred
		ensure
			(across s is x all x <= 255 end) implies Result = 0
		end
	finite_count (s: LIST [INTEGER]): INTEGER
		require
			s /= Void
		deferred
		ensure
			(s.is_empty = across s is x all False end) implies Result = 0
		end
end
