-- `target.s` mentions `s` of that object, and not `target`.

note
	model: n

deferred class COUNTER

feature

	n: INTEGER -- expect: complete, sound, feasible

end

note
	model: target

deferred class A

feature

	target: attached COUNTER -- expect: complete, sound, feasible

	reset -- expect: complete, sound, feasible
		deferred
		ensure
			target.n = 0
		end

	replace -- expect: incomplete, sound, feasible
		deferred
		ensure
			target.n = 0
			relevant (target)
		end

end
