-- An item of a constrained generic is an object of the constraint.

note
	model: n

deferred class BOX

feature

	n: INTEGER -- expect: complete, sound, feasible

end

deferred class A [G -> attached BOX]

feature

	reset (b: G) -- expect: complete, sound, feasible
		deferred
		ensure
			b.n = 0
		end

	raise (b: G) -- expect: incomplete, sound, feasible
		deferred
		ensure
			b.n > old b.n
		end

end
