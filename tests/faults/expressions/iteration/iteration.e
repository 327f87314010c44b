note
	model: n

deferred class ITERATION

feature

	n: INTEGER

	until_first (a: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			q0: (across a as c until c.item < 0 all c.item >= 0 end) implies Result
		end

	until_guards (a: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			q0: (across a as c until c.item = 0 all 0 // c.item = 0 end) implies Result
		end

	until_some (a: ARRAY [INTEGER]): BOOLEAN
		require
			p0: a.has (1) and not a.object_comparison
		deferred
		ensure
			q0: (across a as c until c.item = 0 some c.item = 1 end) implies Result
		end

	backwards (a: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			q0: (across a.new_cursor.reversed as c all c.is_first implies c.item = a [a.upper] end) implies Result
		end

	stepped: BOOLEAN
		deferred
		ensure
			q0: (across (1 |..| 4).new_cursor + 1 as c all c.item \\ 2 = 1 end) implies Result
		end

	interval_arg (r: INTEGER_INTERVAL): BOOLEAN
		deferred
		ensure
			q0: (across r as c all c.item = r.lower + c.cursor_index - 1 end) implies Result
		end

	table_pairs (h: HASH_TABLE [INTEGER, STRING]): BOOLEAN
		deferred
		ensure
			q0: (across h as c all h.has (c.key) and then h [c.key] = c.item end) implies Result
		end

	key_identity (h: HASH_TABLE [INTEGER, STRING]; k: STRING): BOOLEAN
		deferred
		ensure
			q0: (across h as c all c.key /= k.twin end) implies Result
		end

	same_keys (h, g: HASH_TABLE [INTEGER, STRING]): BOOLEAN
		require
			p0: h.count = 1 and g.count = 1
		deferred
		ensure
			q0: (across h as c all across g as d all c.key ~ d.key implies c.key = d.key end end) implies Result
		end

	as_iterable (i: ITERABLE [INTEGER]; a: ARRAY [INTEGER]): BOOLEAN
		require
			p0: i = a and a.is_empty
		deferred
		ensure
			q0: (across i as c all False end) implies Result
		end

	tested_iterable (i: ITERABLE [INTEGER]): BOOLEAN
		require
			p0: attached {ARRAY [INTEGER]} i as a and then a.is_empty
		deferred
		ensure
			q0: (across i as c all False end) implies Result
		end

	symbolic (s: STRING): BOOLEAN
		require
			p0: ∀ c: s ¦ c = 'a'
		deferred
		ensure
			q0: (not (∃ c: s ¦ @ c.target_index = 2 and c = 'b')) implies Result
		end

	stack_order (s: ARRAYED_STACK [INTEGER]): BOOLEAN
		require
			p0: s.count = 2
		deferred
		ensure
			q0: (across s as c all c.is_last implies c.item = s.item end) implies Result
		end

	linked_stack_order (s: LINKED_STACK [INTEGER]): BOOLEAN
		require
			p0: s.count = 2
		deferred
		ensure
			q0: (across s as c all c.is_first implies c.item = s.item end) implies Result
		end

	cells (l: ARRAYED_LIST [CELL [INTEGER]]): BOOLEAN
		require
			p0: l.count = 1 and across l as c all c.item.item > 0 end
		deferred
		ensure
			q0: (l.first.item > 0) implies Result
		end

	stops_early (a: ARRAY [INTEGER]): BOOLEAN
		require
			p0: a.lower = 1 and a.count = 2 and then a [1] = 1
		deferred
		ensure
			q0: (across a is x some 1 // x = 1 end) implies Result
		end

	stops_late (a: ARRAY [INTEGER]): BOOLEAN
		require
			p0: a.lower = 1 and a.count = 2 and then a [2] = 1
		deferred
		ensure
			q0: Result = across a is x some 1 // x = 1 end
		end

	empty_backwards: BOOLEAN
		deferred
		ensure
			q0: (across 5 |..| 1 as c all False end and (5 |..| 1).count = 0) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
