-- Only the body of a specification function gives it a value.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	specified: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(by_functional = n and by_ghost = n and by_specification = n) implies Result = 0
		end

	ordinary -- expect: complete, unsound, feasible
		require
			by_do > 0
		deferred
		ensure
			n = 0
		end

	computed_once -- expect: complete, unsound, feasible
		require
			by_once > 0
		deferred
		ensure
			n = 0
		end

feature {NONE}

	by_functional: INTEGER
		note
			status: functional
		do
			Result := n
		end

	by_ghost: INTEGER
		note
			status: ghost
		do
			Result := n
		end

	by_specification: INTEGER
		note
			status: specification
		do
			Result := n
		end

	by_do: INTEGER
		do
			Result := n
		end

	by_once: INTEGER
		once
			Result := 1
		end

end
