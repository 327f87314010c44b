note
	model: level

deferred class SIMPLE_MODELS

feature

	level: INTEGER

	string_set (s: MML_SET [STRING]): INTEGER
		deferred
		ensure
			fact: ((s & "a").has ("a")) implies Result = 0
		end

	string_dups (s: MML_SET [STRING]): INTEGER
		require
			s.is_empty
		deferred
		ensure
			fact: ((s & "a" & "a").count = 1) implies Result = 0
		end

	item_identity (q: MML_SEQUENCE [STRING]; s: STRING): INTEGER
		deferred
		ensure
			fact: ((q & s).last = s) implies Result = 0
		end

	item_identity_two (q: MML_SEQUENCE [STRING]; s: STRING): INTEGER
		require
			q.count = 1 and q.has (s)
		deferred
		ensure
			fact: (q.first = s) implies Result = 0
		end

	map_identity (m: MML_MAP [INTEGER, STRING]; s: STRING): INTEGER
		deferred
		ensure
			fact: (m.updated (1, s) [1] = s) implies Result = 0
		end

	equal_items (q, r: MML_SEQUENCE [STRING]): INTEGER
		require
			q.count = 1 and q |=| r
		deferred
		ensure
			fact: (q.first = r.first) implies Result = 0
		end

	clamp (q: MML_SEQUENCE [INTEGER]): INTEGER
		deferred
		ensure
			fact: (q.interval (-1, q.count + 3) |=| q) implies Result = 0
		end

	tuple_set (s: MML_SET [TUPLE [INTEGER, INTEGER]]): INTEGER
		deferred
		ensure
			fact: ((s & [1, 2]).has ([1, 2])) implies Result = 0
		end

	any_set (s: MML_SET [ANY]): INTEGER
		require
			s.is_empty
		deferred
		ensure
			fact: ((s & 1 & "a" & "a").count = 2) implies Result = 0
		end

	filter_agent (s: MML_SET [INTEGER]): INTEGER
		deferred
		ensure
			fact: ((s | agent pos).disjoint (s | agent neg)) implies Result = 0
		end

	chosen_filter (s: MML_SET [INTEGER]; b: BOOLEAN): INTEGER
		deferred
		ensure
			fact: (not s.filtered (if b then agent pos else agent neg end).has (0)) implies Result = 0
		end

	bag_minus (b, c: MML_BAG [INTEGER]): INTEGER
		deferred
		ensure
			fact: ((b - c) [1] = (b [1] - c [1]).max (0)) implies Result = 0
		end

	override (m, n: MML_MAP [INTEGER, INTEGER]): INTEGER
		require
			n.domain [1]
		deferred
		ensure
			fact: ((m + n) [1] = n [1]) implies Result = 0
		end

feature {NONE}

	pos (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (i > 0)
		end

	neg (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (i < 0)
		end

	holds (p: PREDICATE [INTEGER]; i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (p.item ([i]))
		end

	above (a, b: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (a > b)
		end

	half (x: REAL_64; y: INTEGER): REAL_64
		deferred
		ensure
			Result = (x / 2 + y)
		end

	wide (s: STRING_32; i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (s.is_string_32)
		end

	first_of (t: TUPLE [a: INTEGER]): INTEGER
		deferred
		ensure
			Result = (t.a)
		end

	is_tuple (x: ANY): BOOLEAN
		deferred
		ensure
			Result = (attached {TUPLE [INTEGER]} x)
		end


end
