-- A contract that no call satisfies is vacuous, and not complete.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	never -- expect: vacuous, sound, feasible
		require
			n > 0
			n < 1
		deferred
		ensure
			n = 0
		end

	no_outcome -- expect: vacuous, sound, infeasible
		deferred
		ensure
			n = 0
			n = 1
		end

	seldom -- expect: complete, sound, feasible
		require
			n > 0
			n < 2
		deferred
		ensure
			n = 0
		end

end
