-- With MML types and no model note, members are compared with `~`, and a conversion is not state.

deferred class A

feature

	member (s: MML_SET [STRING]; a, b: STRING): INTEGER -- expect: complete, sound, feasible
		require
			s.has (a)
			a ~ b
		deferred
		ensure
			(s.has (b)) implies Result = 0
		end

	other (s: MML_SET [STRING]; a, b: STRING): INTEGER -- expect: incomplete, sound, feasible
		require
			s.has (a)
		deferred
		ensure
			(s.has (b)) implies Result = 0
		end

	skips (m: MML_MAP [INTEGER, INTEGER]; s: MML_SEQUENCE [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			m.is_empty
		deferred
		ensure
			(m.sequence_image (s).is_empty) implies Result = 0
		end

	unmarked (a: A): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a /= Void) implies Result = 0
		end

end
