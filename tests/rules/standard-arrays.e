-- Arrays have contents and bounds.

deferred class A

feature

	bounds (a: attached ARRAY [INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a.count = a.upper - a.lower + 1) implies Result = 0
		end

	starts_at_one (a: attached ARRAY [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(a.lower = 1) implies Result = 0
		end

	member (a: attached ARRAY [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			a.valid_index (1)
		deferred
		ensure
			(a.has (a [1])) implies Result = 0
		end

	area (s: attached SPECIAL [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.count > 0
		deferred
		ensure
			(s.valid_index (0)) implies Result = 0
		end

	grid (g: attached ARRAY2 [INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(g.height >= 0) implies Result = 0
		end

	interval (i: attached INTEGER_INTERVAL): INTEGER -- expect: complete, sound, feasible
		require
			i.has (3)
		deferred
		ensure
			(i.lower <= 3) implies Result = 0
		end

end
