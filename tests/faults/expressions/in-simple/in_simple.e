note
	model: n

deferred class IN_SIMPLE

feature

	n: INTEGER

	last_is_it (q: MML_SEQUENCE [STRING]; s: STRING): BOOLEAN
		deferred
		ensure
			q0: ((q & s).last = s) implies Result
		end

	value_is_it (m: MML_MAP [INTEGER, STRING]; s: STRING): BOOLEAN
		deferred
		ensure
			q0: (m.updated (1, s) [1] = s) implies Result
		end

	equal_not_same (q: MML_SEQUENCE [STRING]): BOOLEAN
		require
			p0: q.count = 2 and then q [1] ~ q [2]
		deferred
		ensure
			q0: (q [1] = q [2]) implies Result
		end

	two_classes (e: MML_SET [READABLE_STRING_GENERAL]; s: STRING_8; w: STRING_32): BOOLEAN
		require
			p0: e.is_empty
		deferred
		ensure
			q0: (not (e & s).has (w)) implies Result
		end

	any_members (e: MML_SET [ANY]; s, t: STRING): BOOLEAN
		require
			p0: s ~ t
		deferred
		ensure
			q0: ((e & s).has (t)) implies Result
		end

	seq_stops (q: MML_SEQUENCE [INTEGER]): BOOLEAN
		require
			p0: q.count = 2 and then q [1] = 1
		deferred
		ensure
			q0: (q.exists (agent (i, x: INTEGER): BOOLEAN do Result := 1 // x = 1 end)) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
