-- Every allowed call must have an outcome.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	guarded -- expect: complete, sound, feasible
		require
			n > 0
		deferred
		ensure
			n = old n - 1
		end

	unguarded -- expect: complete, sound, infeasible; cause conflict; suggests n
		deferred
		ensure
			n = old n - 1
		end

invariant
	n >= 0

end
