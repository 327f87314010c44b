-- A pre-state is no witness if it needs a value that a body may never give.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	by_body -- expect: complete, unsound, unknown
		deferred
		ensure
			n = old computed
		end

	by_attribute -- expect: complete, unsound, infeasible
		deferred
		ensure
			n = old stored
		end

feature {NONE}

	computed: INTEGER
		do
			Result := 1
		end

	stored: INTEGER

invariant
	n >= 0

end
