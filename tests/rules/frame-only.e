-- `only` releases what it lists.

note
	model: a, b

deferred class A

feature

	a: INTEGER -- expect: complete, sound, feasible

	b: INTEGER -- expect: complete, sound, feasible

	listed -- expect: complete, sound, feasible
		deferred
		ensure
			a = b
			only a
		end

	too_much -- expect: incomplete, sound, feasible
		deferred
		ensure
			a = 0
			only a, b
		end

end
