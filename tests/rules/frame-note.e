-- `note modify` releases what it lists, whatever is mentioned.

note
	model: a, b

deferred class A

feature

	a: INTEGER -- expect: complete, sound, feasible

	b: INTEGER -- expect: complete, sound, feasible

	listed -- expect: complete, sound, feasible
		note
			modify: a
		deferred
		ensure
			a = b
		end

	too_much -- expect: incomplete, sound, feasible
		note
			modify: a, b
		deferred
		ensure
			a = 0
		end

	too_little -- expect: complete, sound, infeasible
		note
			modify: a
		deferred
		ensure
			a = 0
			b = 0
		end

	of_other (other: attached A) -- expect: complete, sound, feasible
		note
			modify: other__b
		deferred
		ensure
			other.b = other.a
		end

	of_other_loose (other: attached A) -- expect: incomplete, sound, feasible
		note
			modify: other__a, other__b
		deferred
		ensure
			other.b = 0
		end

	nothing -- expect: complete, sound, feasible
		note
			modify: nothing__
		deferred
		end

end
