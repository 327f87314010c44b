note
	model: n

deferred class AGENTS

feature

	n: INTEGER

	twice (x: INTEGER): INTEGER
		deferred
		ensure
			Result = (2 * x)
		end

	thrice (x: INTEGER): INTEGER
		deferred
		ensure
			Result = (3 * x)
		end

	minus (x, y: INTEGER): INTEGER
		deferred
		ensure
			Result = (x - y)
		end

	divides (x: INTEGER): BOOLEAN
		require
			x /= 0
		deferred
		ensure
			Result = (6 \\ x = 0)
		end

	applied (f: FUNCTION [INTEGER, INTEGER]; x: INTEGER): INTEGER
		deferred
		ensure
			Result = (f.item ([x]))
		end

	above (x: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (x > n)
		end

	chosen (b: BOOLEAN): BOOLEAN
		deferred
		ensure
			q0: ((if b then agent twice else agent thrice end).item ([0]) = 0) implies Result
		end

	open_second (x: INTEGER): BOOLEAN
		deferred
		ensure
			q0: ((agent minus (5, ?)).item ([x]) = 5 - x and (agent minus (?, 5)).item ([x]) = x - 5) implies Result
		end

	passed: BOOLEAN
		deferred
		ensure
			q0: (applied (agent twice, 2) = 4 and applied (agent thrice, 2) = 6) implies Result
		end

	open_target (l: ARRAYED_LIST [STRING]): BOOLEAN
		require
			p0: l.count = 1 and l.for_all (agent {STRING}.is_empty)
		deferred
		ensure
			q0: (l.first.count = 0) implies Result
		end

	array_stops (a: ARRAY [INTEGER]): BOOLEAN
		require
			p0: a.lower = 1 and a.count = 2 and then a [1] = 2 and then a [2] = 0
		deferred
		ensure
			q0: (a.there_exists (agent divides)) implies Result
		end

	list_stops (l: ARRAYED_LIST [INTEGER]): BOOLEAN
		require
			p0: l.count = 2 and then l [1] = 4 and then l [2] = 0
		deferred
		ensure
			q0: (not l.for_all (agent divides)) implies Result
		end

	interval_stops: BOOLEAN
		deferred
		ensure
			q0: ((-1 |..| 1).exists (agent divides)) implies Result
		end

	in_a_tuple: BOOLEAN
		deferred
		ensure
			q0: (attached [agent twice] as t and then attached {FUNCTION [INTEGER, INTEGER]} t [1] as f and then f (1) = 2) implies Result
		end

	in_an_array: BOOLEAN
		deferred
		ensure
			q0: ((<<agent twice>>) [1].item ([1]) = 2) implies Result
		end

	is_new (f: FUNCTION [INTEGER, INTEGER]): BOOLEAN
		deferred
		ensure
			q0: ((agent twice) /= f) implies Result
		end

	open_one (f: FUNCTION [INTEGER, INTEGER]): BOOLEAN
		deferred
		ensure
			q0: (f.open_count >= 0) implies Result
		end

	nested (x: INTEGER): BOOLEAN
		deferred
		ensure
			q0: ((agent (y: INTEGER): INTEGER do Result := (agent (p, q: INTEGER): INTEGER do Result := p - q end (y, ?)).item ([1]) end).item ([x]) = x - 1) implies Result
		end

	old_agent
		require
			p0: n = 0
		deferred
		ensure
			q0: n = 5
			q1: not (old (agent above)).item ([3])
		end

	old_operand
		require
			p0: n = 0
		deferred
		ensure
			q0: (agent minus (old n, ?)).item ([n]) = -1
		end

	two_statements: BOOLEAN
		deferred
		ensure
			q0: ((agent (x: INTEGER): INTEGER do Result := x; Result := Result + 1 end).item ([1]) = 2) implies Result
		end

	by_test: BOOLEAN
		deferred
		ensure
			q0: (attached (agent twice) as f and then f (2) = 4) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
