-- The value comes before the position, `difference` is symmetric, and sequences are relations.
-- arguments: --dialect case-study

deferred class A

feature

	replaced (s: MML_SEQUENCE [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.count = 2
		deferred
		ensure
			(s.replaced_at (7, 1).item (1) = 7) implies Result = 0
		end

	extended (s: MML_SEQUENCE [INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(s.extended_at (7, 1).first = 7) implies Result = 0
		end

	symmetric (a, b: MML_SET [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			b.contains (1)
			not a.contains (1)
		deferred
		ensure
			(a.difference (b).contains (1)) implies Result = 0
		end

	subtracted (a, b: MML_SET [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		require
			b.contains (1)
			not a.contains (1)
		deferred
		ensure
			(a.subtracted (b).contains (1)) implies Result = 0
		end

	relation (s: MML_SEQUENCE [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.count > 0
		deferred
		ensure
			(s.contains_pair (1, s.first)) implies Result = 0
		end

end
