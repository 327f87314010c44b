-- Reals are exact.

deferred class A

feature

	exact (x: REAL_64): INTEGER -- expect: complete, sound, feasible
		require
			x = 0.1
		deferred
		ensure
			(x + 0.2 = 0.3) implies Result = 0
		end

	halves (x: REAL_64): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(x / 2 + x / 2 = x) implies Result = 0
		end

	between: REAL_64 -- expect: incomplete, sound, not infeasible
		deferred
		ensure
			0 < Result
			Result < 2
		end

	between_integers: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			0 < Result
			Result < 2
		end

end
