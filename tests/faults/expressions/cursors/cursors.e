note
	model: n

deferred class CURSORS

feature

	n: INTEGER

	rev_index (a: ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			c0: Result = 0
			c1: across a.new_cursor.reversed as c all a [c.target_index] = c.item end
		end

	rev_first (a: ARRAYED_LIST [INTEGER]): INTEGER
		deferred
		ensure
			c0: Result = 0
			c1: across a.new_cursor.reversed as c all c.is_first implies c.item = a.last end
		end

	special_index (a: SPECIAL [INTEGER]): INTEGER
		deferred
		ensure
			c0: Result = 0
			c1: across a as c all a [c.cursor_index - 1] = c.item end
		end

	interval_index (k: INTEGER): INTEGER
		deferred
		ensure
			c0: Result = 0
			c1: across 3 |..| k as c all c.cursor_index + 2 = c.item end
		end

	interval_arg (r: INTEGER_INTERVAL): INTEGER
		require
			c0: r.lower_defined
			c1: r.upper_defined
		deferred
		ensure
			c0: Result = 0
			c1: across r as c all c.item = r.lower + c.cursor_index - 1 end
		end

	string_last (t: STRING): INTEGER
		deferred
		ensure
			c0: Result = 0
			c1: ∀ c: t ¦ (@ c.is_last implies c = t [t.count])
		end

	two_orders (a, b: HASH_TABLE [INTEGER, INTEGER])
		require
			c0: a.count = 2
			c1: b.count = 2
			c2: a.has (1) and a.has (2) and b.has (1) and b.has (2)
			c3: across a as c all c.cursor_index = c.key end
			c4: across b as c all c.cursor_index = 3 - c.key end
		deferred
		ensure
			c0: n >= 0
		end

	table_index (a: HASH_TABLE [INTEGER, INTEGER])
		require
			c0: a.count = 2
			c1: across a as c all c.is_first end
		deferred
		ensure
			c0: n >= 0
		end

	table_has (a: HASH_TABLE [INTEGER, STRING]): INTEGER
		deferred
		ensure
			c0: Result = 0
			c1: across a as c all a.has (c.key) and then a [c.key] = c.item end
		end

	table_undefined (a: HASH_TABLE [INTEGER, INTEGER])
		require
			c0: a.count = 2
			c1: a.has (0)
			c2: a.has (1)
			c3: across a as c some 1 // c.key = 1 end
			c4: across a as c some 1 // (c.key - 1) = -1 end
		deferred
		ensure
			c0: n >= 0
		end

	until_some (a: ARRAY [INTEGER])
		require
			c0: across a as c until c.item = 0 some c.item = 0 end
		deferred
		ensure
			c0: n >= 0
		end

	until_last (a: ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			c0: Result = 0
			c1: across a as c until c.is_last all c.cursor_index < a.count end
		end

	stop_early (a: ARRAY [INTEGER]): BOOLEAN
		require
			c0: a.lower = 1
			c1: a.count > 0
			c2: a [1] = 1
		deferred
		ensure
			c0: Result = across a as c some 1 // c.item = 1 end
		end

	stop_late (a: ARRAY [INTEGER]): BOOLEAN
		require
			c0: a.lower = 1
			c1: a.count > 0
			c2: a [1] = 1
		deferred
		ensure
			c0: Result = across a.new_cursor.reversed as c some 1 // c.item = 1 end
		end

	nested (a: ARRAY [ARRAY [INTEGER]]): BOOLEAN
		deferred
		ensure
			c0: Result = ∀ r: a ¦ ∃ x: r ¦ x > n
		end

	manifest: INTEGER
		deferred
		ensure
			c0: across <<1, 2>> as c all Result >= c.item end
			c1: Result <= 2
		end

	manifest_string: CHARACTER
		deferred
		ensure
			c0: across "aa" as c some Result = c.item end
		end

	stack_top (t: ARRAYED_STACK [INTEGER]): INTEGER
		deferred
		ensure
			c0: Result = 0
			c1: across t as c all c.is_last implies c.item = t.item end
		end

	old_twin (a: ARRAYED_LIST [INTEGER])
		deferred
		ensure
			c0: n = 1
			c1: across old a.twin as c all c.item > 0 end
		end

	empty_bound (k: INTEGER): BOOLEAN
		require
			c0: k = 0
		deferred
		ensure
			c0: Result = across 1 |..| (1 // k) as c all True end
		end

	empty_body (k: INTEGER): BOOLEAN
		require
			c0: k = 0
		deferred
		ensure
			c0: Result = across 1 |..| k as c all 1 // k = 1 end
		end

	iterable_twice (t: ITERABLE [INTEGER])
		require
			c0: across t as c all c.item > 0 end
			c1: across t as c some c.item = 0 end
		deferred
		ensure
			c0: n >= 0
		end

	iterable_alias (t: ITERABLE [INTEGER]; a: ARRAY [INTEGER])
		require
			c0: t = a
			c1: a.is_empty
			c2: across t as c some True end
		deferred
		ensure
			c0: n >= 0
		end

	iterable_test (t: ITERABLE [INTEGER])
		require
			c0: attached {FINITE [INTEGER]} t as f and then attached {ARRAY [INTEGER]} t as a and then a.is_empty
			c1: across t as c some True end
		deferred
		ensure
			c0: n >= 0
		end

end
