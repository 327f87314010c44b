-- A query whose postcondition cannot be met is infeasible, and its callers may still assume it.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	below: INTEGER -- expect: incomplete, sound, infeasible
		deferred
		ensure
			0 <= Result
			Result < n
		end

	assumed: INTEGER -- expect: complete, sound, feasible
		require
			n > 0
		deferred
		ensure
			(below < n) implies Result = 0
		end

end
