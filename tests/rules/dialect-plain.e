-- Members are compared with `=`, and every comparison of MML values means equal content.
-- arguments: --dialect plain

deferred class A

feature

	member (s: MML_SET [STRING]; a, b: attached STRING): INTEGER -- expect: incomplete, sound, feasible
		require
			s.has (a)
			a ~ b
		deferred
		ensure
			(s.has (b)) implies Result = 0
		end

	comparisons (a, b: MML_SET [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			a |=| b
		deferred
		ensure
			(a = b and a ~ b) implies Result = 0
		end

end
