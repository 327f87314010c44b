-- An audited class takes the place of the standard class of its name.

note
	model: n

deferred class CELL [G]

feature

	n: INTEGER -- expect: complete, sound, feasible

invariant
	n > 0

end

deferred class A

feature

	positive (c: attached CELL [INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(c.n > 0) implies Result = 0
		end

	large (c: attached CELL [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(c.n > 1) implies Result = 0
		end

end
