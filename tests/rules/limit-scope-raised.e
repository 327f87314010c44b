-- A larger scope finds a larger witness.
-- arguments: --scope 4

deferred class A

feature

	within (s: MML_SEQUENCE [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(s.count < 4) implies Result = 0
		end

	beyond (s: MML_SEQUENCE [INTEGER]): INTEGER -- expect: unknown, sound, feasible
		deferred
		ensure
			(s.count < 5) implies Result = 0
		end

end
