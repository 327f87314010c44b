-- A boolean query's postcondition is assumed only in the states where some result meets it.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	is_high: BOOLEAN -- expect: incomplete, sound, infeasible
		deferred
		ensure
			n > 5 implies Result
			n > 0
		end

	met: INTEGER -- expect: complete, sound, feasible
		require
			n > 5
		deferred
		ensure
			(is_high) implies Result = 0
		end

	unmet: INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			((is_high or not is_high) and n > 0) implies Result = 0
		end

end
