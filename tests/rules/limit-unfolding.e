-- Recursion is unfolded to a fixed depth, and no witness rests on what lies below.

deferred class A

feature

	shallow: INTEGER -- expect: complete, sound, not infeasible
		deferred
		ensure
			(sum (0) = 0) implies Result = 0
		end

	deep: INTEGER -- expect: unknown, not unsound, not infeasible
		deferred
		ensure
			(sum (9) = 45) implies Result = 0
		end

feature {NONE}

	sum (x: INTEGER): INTEGER
		require
			x >= 0
		deferred
		ensure
			x = 0 implies Result = 0
			x > 0 implies Result = x + sum (x - 1)
		end

end
