-- All valid outcomes of one call must be abstractly equal.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	fixed -- expect: complete, sound, feasible
		deferred
		ensure
			n = old n + 1
		end

	loose -- expect: incomplete, sound, feasible
		deferred
		ensure
			n > old n
		end

end
