-- Strict connectives, and the operations that differ.
-- arguments: --dialect autoproof

deferred class A

feature

	strict_and (x: INTEGER): BOOLEAN -- expect: complete, sound, infeasible
		deferred
		ensure
			Result = (x /= 0 and 6 // x > 1)
		end

	strict_across: BOOLEAN -- expect: vacuous, sound, not feasible
		deferred
		ensure
			Result = across 1 |..| 2 as i some 6 // (2 - i.item) > 0 end
		end

	semistrict (x: INTEGER): BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = (x /= 0 and then 6 // x > 1)
		end

	keys (m: MML_MAP [INTEGER, INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			across m as c all c.item > 0 end
		deferred
		ensure
			(not m.domain.has (0)) implies Result = 0
		end

	shorter (a, b: MML_SEQUENCE [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			a.count < b.count
		deferred
		ensure
			(a <= b) implies Result = 0
		end

	image (m: MML_MAP [INTEGER, INTEGER]; s: MML_SET [INTEGER]): BOOLEAN -- expect: complete, sound, infeasible
		deferred
		ensure
			Result = m.image (s).is_empty
		end

	present (s: MML_SEQUENCE [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.has (1)
		deferred
		ensure
			(s [s.index_of (1)] = 1) implies Result = 0
		end

	missing (s: MML_SEQUENCE [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			not s.has (1)
		deferred
		ensure
			(not s.domain.has (s.index_of (1))) implies Result = 0
		end

	missing_is_zero (s: MML_SEQUENCE [INTEGER]): INTEGER -- expect: not complete, sound, feasible
		require
			not s.has (1)
		deferred
		ensure
			(s.index_of (1) = 0) implies Result = 0
		end

end
