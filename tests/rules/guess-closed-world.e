-- Without a model note, the closed world is no ground for a contradiction.

deferred class GUESSED

feature

	a: INTEGER -- expect: complete, sound, feasible

	b: INTEGER -- expect: complete, sound, feasible

	step -- expect: incomplete, sound, feasible; warns withdrawn
		deferred
		ensure
			a = old a + 1
		end

invariant
	a <= b

end

note
	model: a, b

deferred class NOTED

feature

	a: INTEGER -- expect: complete, sound, feasible

	b: INTEGER -- expect: complete, sound, feasible

	step -- expect: complete, sound, infeasible
		deferred
		ensure
			a = old a + 1
		end

invariant
	a <= b

end
