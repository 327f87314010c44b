-- An inherited clause follows a renamed feature, and not the new owner of its name.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	reset -- expect: complete, sound, feasible
		deferred
		ensure
			n = 0
		end

end

note
	model: level, n

deferred class B

inherit
	A rename n as level, reset as clear end

feature

	n: INTEGER -- expect: complete, sound, feasible

	-- expect B.clear: complete, sound, feasible

	-- expect B.reset: absent

invariant
	level <= 0
	n > 0

end

deferred class C

inherit
	A rename n as level end

	-- expect C.reset: not complete, sound, infeasible

invariant
	level > 0

end
