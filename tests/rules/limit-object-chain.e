-- Invariants are followed only so far, and no witness uses an object beyond.

note
	model: n, next

deferred class NODE

feature

	n: INTEGER -- expect: complete, sound, feasible

	next: detachable NODE -- expect: complete, sound, feasible

	near: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(attached next as a implies a.n > 0) implies Result = 0
		end

	far: INTEGER -- expect: not incomplete, not unsound, not infeasible
		deferred
		ensure
			(attached next as a and then attached a.next as b and then attached b.next as c implies c.n > 0) implies Result = 0
		end

invariant
	n > 0

end
