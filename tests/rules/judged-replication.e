-- A replicated feature keeps to its branch, and each branch has the invariant.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	set (x: INTEGER) -- expect: complete, sound, feasible
		require
			x >= 0
		deferred
		ensure
			n = x
		end

invariant
	n >= 0

end

note
	model: left, right

deferred class B

inherit
	A rename n as left, set as set_left select left, set_left end
	A rename n as right, set as set_right end

feature

	both_bounded: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(left >= 0 and right >= 0) implies Result = 0
		end

	both_equal: INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(left = right) implies Result = 0
		end

	-- expect B.set_left: complete, sound, feasible

	-- expect B.set_right: complete, sound, feasible

end
