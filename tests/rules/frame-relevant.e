-- `relevant` is true, and mentions its argument.

note
	model: a, b

deferred class A

feature

	a: INTEGER -- expect: complete, sound, feasible

	b: INTEGER -- expect: complete, sound, feasible

	mentions -- expect: incomplete, sound, feasible
		deferred
		ensure
			a = 0
			relevant (b)
		end

	holds: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(relevant (a)) implies Result = 0
		end

end
