-- A creation procedure releases the whole model, and has no invariant before the call.

note
	model: a, b

class A

create
	make, make_half

feature

	a: INTEGER -- expect: complete, sound, feasible

	b: INTEGER -- expect: complete, sound, feasible

	set_half -- expect: complete, sound, feasible
		do
		ensure
			a = 1
		end

feature {NONE}

	make -- expect: complete, sound, feasible
		do
		ensure
			a = 1
			b = 0
		end

	make_half -- expect: incomplete, sound, feasible
		do
		ensure
			a = 1
		end

invariant
	a > 0

end
