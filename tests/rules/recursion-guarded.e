-- A recursion defines a function if it lowers a bounded measure. Any other is hidden state.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	ends -- expect: complete, sound, not infeasible
		require
			n >= 0
		deferred
		ensure
			n = sum (old n)
		end

	runs_on -- expect: complete, not sound, feasible
		require
			n >= 0
			endless (n) > 0
		deferred
		ensure
			n = 0
		end

	unfolded: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(sum (1) = 1) implies Result = 0
		end

feature {NONE}

	sum (x: INTEGER): INTEGER
		require
			x >= 0
		deferred
		ensure
			x = 0 implies Result = 0
			x > 0 implies Result = x + sum (x - 1)
		end

	endless (x: INTEGER): INTEGER
		deferred
		ensure
			Result = endless (x + 1)
		end

end
