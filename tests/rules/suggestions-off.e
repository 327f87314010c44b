-- Without the search for suggestions, the verdicts are the same.
-- arguments: --no-suggest

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	loose -- expect: incomplete, sound, feasible
		deferred
		ensure
			n > 0
		end

	unguarded -- expect: complete, sound, infeasible
		deferred
		ensure
			n = old n - 1
		end

invariant
	n >= 0

end
