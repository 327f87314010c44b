note
	model: n

deferred class SIMPLE_VALUES

feature

	n: INTEGER

	m1 (s: MML_SEQUENCE [INTEGER]): INTEGER
		deferred
		ensure
			s.front (-1).is_empty and s.tail (0) |=| s; Result = 0
		end

	m2 (s: MML_SEQUENCE [INTEGER]): INTEGER
		deferred
		ensure
			s.but_last.count < s.count; Result = 0
		end

	m3 (s: MML_SEQUENCE [INTEGER]): INTEGER
		deferred
		ensure
			s.for_all (agent (i, x: INTEGER): BOOLEAN do Result := i >= 1 end); Result = 0
		end

	m4 (t: MML_SET [INTEGER]): INTEGER
		require
			t.count = 2
		deferred
		ensure
			t.mapped (agent (x: INTEGER): INTEGER do Result := 0 end).count = 1; Result = 0
		end

	m5 (t: MML_SET [INTEGER]): INTEGER
		deferred
		ensure
			((t | agent pos).count + t.filtered (agent less (?, 1)).count = t.count) implies Result = 0
		end

	m6 (b: MML_BAG [INTEGER]): INTEGER
		deferred
		ensure
			(b.removed_multiple (1, 5) [1] = (b [1] - 5).max (0)) implies Result = 0
		end

	m7 (b: MML_BAG [INTEGER]): INTEGER
		require
			b.is_empty
		deferred
		ensure
			(b.is_constant (-3)) implies Result = 0
		end

	m8 (m: MML_MAP [INTEGER, INTEGER]; s: MML_SEQUENCE [INTEGER]): INTEGER
		require
			m.is_empty
		deferred
		ensure
			m.sequence_image (s).is_empty; Result = 0
		end

	m9 (m: MML_MAP [INTEGER, INTEGER]): INTEGER
		deferred
		ensure
			(m.updated (1, 2).has (2) and m.updated (1, 2).inverse.has (2, 1)) implies Result = 0
		end

	m10 (m: MML_MAP [INTEGER, INTEGER]): INTEGER
		deferred
		ensure
			(m.to_bag.count = m.count) implies Result = 0
		end

	m11 (s: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 2
		deferred
		ensure
			(s.domain.upper = 2 and (s.domain & 7).count = 3) implies Result = 0
		end

	m12 (s: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 1
		deferred
		ensure
			((s.domain |+| create {MML_INTERVAL}.from_range (4, 4)).count = 4) implies Result = 0
		end

	m13 (s: MML_SEQUENCE [INTEGER]; t: MML_SET [INTEGER]): INTEGER
		require
			s.is_empty; t.is_empty
		deferred
		ensure
			(s |/=| t) implies Result = 0
		end

	m14 (s: MML_SET [STRING]; x: STRING): INTEGER
		require
			s.has (x)
		deferred
		ensure
			(s.has (x.twin) and (s & x.twin).count = s.count) implies Result = 0
		end

	m15 (s: MML_SEQUENCE [STRING]; x: STRING): INTEGER
		deferred
		ensure
			((s & x).last = x) implies Result = 0
		end

	m16 (s: MML_SEQUENCE [STRING]; x, y: STRING): INTEGER
		require
			x ~ y
		deferred
		ensure
			((s & x).last = y) implies Result = 0
		end

	m17 (s: MML_MAP [STRING, STRING]; x, y: STRING): INTEGER
		require
			x ~ y
		deferred
		ensure
			(s.updated (x, x) [y] = x) implies Result = 0
		end

	m18 (s: MML_SET [STRING]; x: STRING): INTEGER
		require
			s.is_empty
		deferred
		ensure
			((s & x).any_item = x) implies Result = 0
		end

	m19 (s: MML_SET [STRING]; x: STRING): INTEGER
		require
			s.is_empty
		deferred
		ensure
			((s & x).for_all (agent (a, c: STRING): BOOLEAN do Result := a = c end (?, x))) implies Result = 0
		end

	m20 (s: MML_SET [STRING]; x: STRING): INTEGER
		require
			s.is_empty; x.is_empty
		deferred
		ensure
			((s & x).for_all (agent blank)) implies Result = 0
		end

	m21 (s: MML_SEQUENCE [MML_SET [INTEGER]]; t: MML_SET [INTEGER]): INTEGER
		deferred
		ensure
			((s & t).has (t + t)) implies Result = 0
		end

	m22 (s: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 2; s [1] = 1; s [2] = 0
		deferred
		ensure
			s.exists (agent (i, x: INTEGER): BOOLEAN do Result := inv (x) end); Result = 0
		end

	m23 (s: MML_SEQUENCE [INTEGER]): INTEGER
		deferred
		ensure
			s.extended_at (s.count + 2, 1).count > 0; Result = 0
		end

	m24 (t: MML_SET [INTEGER]): INTEGER
		deferred
		ensure
			((t ^ t).is_empty and ((t / 1) & 1).has (1)) implies Result = 0
		end

	m25 (s: MML_SEQUENCE [STRING]; x, y: STRING): INTEGER
		require
			x ~ y; s.is_empty
		deferred
		ensure
			((s & x) |=| (s & y)) implies Result = 0
		end

	m26 (m: MML_MAP [INTEGER, INTEGER]; t: MML_SET [INTEGER]): INTEGER
		deferred
		ensure
			m.image (t) <= m.range; Result = 0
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


end
