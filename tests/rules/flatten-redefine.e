-- Preconditions are alternatives. Postconditions and invariants accumulate.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	narrowed (x: INTEGER) -- expect: incomplete, sound, not infeasible
		deferred
		ensure
			n >= x
		end

	widened (x: INTEGER) -- expect: complete, sound, feasible
		require
			x > 0
		deferred
		ensure
			n = x
		end

	kept (x: INTEGER) -- expect: complete, sound, feasible
		require
			x > 0
		deferred
		ensure
			n = x
		end

invariant
	n >= 0

end

deferred class B

inherit
	A redefine narrowed, widened, kept end

feature

	narrowed (y: INTEGER) -- expect: complete, sound, feasible
		deferred
		ensure then
			n <= y.max (0)
		end

	widened (x: INTEGER) -- expect: complete, sound, infeasible
		require else
			x < 0
		deferred
		end

	kept (x: INTEGER) -- expect: complete, sound, feasible
		require else
			x = 0
		deferred
		end

end
