-- An open frame releases the whole model, unless there is a modify clause.
-- arguments: --frame open

note
	model: a, b

deferred class A

feature

	a: INTEGER -- expect: complete, sound, feasible

	b: INTEGER -- expect: complete, sound, feasible

	one -- expect: incomplete, sound, feasible
		deferred
		ensure
			a = 0
		end

	both -- expect: complete, sound, feasible
		deferred
		ensure
			a = 0
			b = old b
		end

	listed -- expect: complete, sound, feasible
		note
			modify: a
		deferred
		ensure
			a = 0
		end

	of_other (other: attached A) -- expect: complete, sound, feasible
		deferred
		ensure
			a = 0
			b = 0
			other.a = 0
		end

end
