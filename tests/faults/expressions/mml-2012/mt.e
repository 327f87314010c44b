note
	model: n
deferred class MT
feature
	n: INTEGER
feature
	q1 (s: MML_SEQUENCE [INTEGER]): INTEGER
		require s.count = 3
		deferred
		ensure (s.removed (create {MML_SET [INTEGER]}.singleton (2)) |=| s.removed_at (2)) implies Result = 0
		end

	q2 (s: MML_SEQUENCE [INTEGER]): INTEGER
		require s.count = 2
		deferred
		ensure (s.inverse.image_of (s [2]).has (2)) implies Result = 0
		end

	q3 (s: MML_SET [INTEGER]): INTEGER
		require s.count = 2
		deferred
		ensure (s.has (s.extremum (agent (a, b: INTEGER): BOOLEAN do Result := a <= b end))) implies Result = 0
		end

	q4 (s: MML_SET [INTEGER]): INTEGER
		require s.has (3)
		deferred
		ensure (s.extremum (agent (a, b: INTEGER): BOOLEAN do Result := a <= b end) <= 3) implies Result = 0
		end

	q5 (s: MML_SET [INTEGER]): INTEGER
		require s |=| {MML_INTERVAL} [[2, 5]]
		deferred
		ensure (s.count = 4) implies Result = 0
		end

	q6 (s: MML_SET [STRING]; x, y: STRING): INTEGER
		require x ~ y
		deferred
		ensure ((s & x).has (y)) implies Result = 0
		end

	q7 (m: MML_MAP [INTEGER, INTEGER]; s: MML_SET [INTEGER]): INTEGER
		deferred
		ensure (m.image (s) <= m.range) implies Result = 0
		end

	q8 (a, b: MML_INTERVAL): INTEGER
		require a.is_empty
		deferred
		ensure ((a |+| b) |=| b) implies Result = 0
		end


end
