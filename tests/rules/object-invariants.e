-- Invariants hold of the objects that a contract reaches, by their static types.

note
	model: n

deferred class BOX

feature

	n: INTEGER -- expect: complete, sound, feasible

invariant
	n >= 0

end

deferred class FULL_BOX

inherit
	BOX

invariant
	n > 0

end

deferred class A

feature

	before (b: attached BOX): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(b.n >= 0) implies Result = 0
		end

	of_heir (b: attached BOX): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(b.n > 0) implies Result = 0
		end

	after (b: attached BOX) -- expect: complete, sound, infeasible
		deferred
		ensure
			b.n = old b.n - 1
		end

end
