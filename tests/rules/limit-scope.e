-- A witness beyond the scope gives `unknown`, and never a good verdict.

deferred class A

feature

	within (s: MML_SEQUENCE [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(s.count < 3) implies Result = 0
		end

	beyond (s: MML_SEQUENCE [INTEGER]): INTEGER -- expect: unknown, sound, feasible
		deferred
		ensure
			(s.count < 4) implies Result = 0
		end

	proved (s: MML_SEQUENCE [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.count > 20
		deferred
		ensure
			(not s.is_empty) implies Result = 0
		end

end
