note
	model: n
deferred class MS
feature
	n: INTEGER
feature
	m1 (s: MML_SEQUENCE [STRING]; x, y: STRING): INTEGER
		require x ~ y
		deferred
		ensure ((s & x).has (y) and (s & x) |=| (s & y)) implies Result = 0
		end

	m2 (s: MML_SEQUENCE [STRING]; x: STRING): INTEGER
		require s.count = 1 and s.has (x)
		deferred
		ensure (s.first = x) implies Result = 0
		end

	m3 (s: MML_SEQUENCE [STRING]; x: STRING): INTEGER
		deferred
		ensure ((s & x).last = x) implies Result = 0
		end

	m4 (s: MML_SEQUENCE [STRING]; x, y: STRING): INTEGER
		require x ~ y
		deferred
		ensure ((s & x).last = y) implies Result = 0
		end

	m5 (s, t: MML_SEQUENCE [STRING]): INTEGER
		require s |=| t and s.count = 1
		deferred
		ensure (s.first = t.first) implies Result = 0
		end

	m6 (m: MML_MAP [STRING, INTEGER]; x, y: STRING): INTEGER
		require x ~ y
		deferred
		ensure (m.updated (x, 1) [y] = 1) implies Result = 0
		end

	m7 (m: MML_MAP [INTEGER, INTEGER]): INTEGER
		deferred
		ensure (m.updated (1, 2).has (2)) implies Result = 0
		end

	m8 (s: MML_SEQUENCE [INTEGER]): INTEGER
		deferred
		ensure (s.front (-3).is_empty and s.tail (-3) |=| s) implies Result = 0
		end

	m9 (b: MML_BAG [INTEGER]): INTEGER
		deferred
		ensure (not b.removed_all (1).has (1) and b.extended_multiple (2, 0) |=| b) implies Result = 0
		end

	m10 (s: MML_SET [INTEGER]): INTEGER
		deferred
		ensure (s.mapped (agent (i: INTEGER): INTEGER do Result := 0 end).count <= 1) implies Result = 0
		end

	m11 (s: MML_SEQUENCE [INTEGER]): INTEGER
		deferred
		ensure (s.for_all (agent (i, x: INTEGER): BOOLEAN do Result := i >= 1 end)) implies Result = 0
		end

	m12 (s: MML_SEQUENCE [INTEGER]): INTEGER
		deferred
		ensure (s.for_all (agent (i, x: INTEGER): BOOLEAN do Result := x >= 1 end)) implies Result = 0
		end

	m13 (s: MML_SEQUENCE [ARRAYED_LIST [INTEGER]]; x, y: ARRAYED_LIST [INTEGER]): INTEGER
		require x ~ y
		deferred
		ensure ((s & x).has (y)) implies Result = 0
		end

	m14 (s: MML_SEQUENCE [ANY]; x, y: STRING): INTEGER
		require x ~ y
		deferred
		ensure ((s & x).has (y)) implies Result = 0
		end

	m15 (s: MML_SET [TUPLE [INTEGER, STRING]]; x: STRING): INTEGER
		deferred
		ensure ((s & [1, x]).has ([1, x])) implies Result = 0
		end

	m16 (s: MML_SET [TUPLE [INTEGER, STRING]]; x, y: STRING): INTEGER
		require x ~ y and s.is_empty
		deferred
		ensure ((s & [1, x]).has ([1, y])) implies Result = 0
		end

	m17 (s: MML_SET [detachable STRING]): INTEGER
		deferred
		ensure ((s & Void).has (Void)) implies Result = 0
		end

	m18 (s: MML_SET [INTEGER]; t: MML_SEQUENCE [INTEGER]): INTEGER
		require s.is_empty and t.is_empty
		deferred
		ensure (s |=| t) implies Result = 0
		end

	m19 (s: MML_SET [INTEGER]; t: MML_BAG [INTEGER]): INTEGER
		require s.is_empty and t.is_empty
		deferred
		ensure (s |=| t) implies Result = 0
		end

	m20 (s: MML_SEQUENCE [INTEGER]): INTEGER
		require s.count = 2 and s [1] = 1 and s [2] = 0
		deferred
		ensure (s.exists (agent (i, x: INTEGER): BOOLEAN do Result := 1 // x = 1 end)) implies Result = 0
		end

	m21 (s: MML_SEQUENCE [INTEGER]): INTEGER
		require s.count = 2 and s [1] = 1 and s [2] = 0
		deferred
		ensure (not s.for_all (agent (i, x: INTEGER): BOOLEAN do Result := 1 // x = 5 end)) implies Result = 0
		end

	m22 (r: MML_RELATION [INTEGER, INTEGER]): INTEGER
		deferred
		ensure (r.extended (1, 2).inverse.image_of (2).has (1)) implies Result = 0
		end

	m23 (s: MML_SET [MML_SET [INTEGER]]; t: MML_SET [INTEGER]): INTEGER
		deferred
		ensure ((s & (t & 1 & 2)).has (t & 2 & 1)) implies Result = 0
		end

	m24 (s: MML_SET [STRING]): INTEGER
		require s.is_empty
		deferred
		ensure ((s & "a" & "a").count = 1) implies Result = 0
		end

	m25 (m: MML_MAP [INTEGER, STRING]; x: STRING): INTEGER
		require m.domain [1] and m [1] ~ x
		deferred
		ensure (m [1] = x) implies Result = 0
		end

	m26 (s: MML_SEQUENCE [INTEGER]): INTEGER
		deferred
		ensure (s.domain |=| create {MML_INTERVAL}.from_range (1, s.count)) implies Result = 0
		end

	m27 (s: MML_SET [STRING]; x: STRING): INTEGER
		require s.count = 1 and s.has (x)
		deferred
		ensure (s.for_all (agent (a, b: STRING): BOOLEAN do Result := a = b end (?, x))) implies Result = 0
		end

	m28 (s: MML_SEQUENCE [INTEGER_64]; x: INTEGER): INTEGER
		deferred
		ensure ((s & x).has (x)) implies Result = 0
		end

	m29 (s: MML_SET [ANY]): INTEGER
		require s.is_empty
		deferred
		ensure ((s & {INTEGER_8} 1 & {INTEGER_64} 1).count = 2) implies Result = 0
		end


end
