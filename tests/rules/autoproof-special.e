-- `V_SPECIAL` is a standard class, indexed from zero.
-- arguments: --dialect autoproof

deferred class A

feature

	first (s: V_SPECIAL [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.count > 0
		deferred
		ensure
			(s [0] = s.sequence.first) implies Result = 0
		end

	full (s: V_SPECIAL [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(s.count = s.capacity) implies Result = 0
		end

end
