-- Of a query with a definition, callers assume the definition alone.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	same: INTEGER -- expect: complete, sound, infeasible
		deferred
		ensure
			Result = n
			Result > 0
		end

	definition: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(same = n) implies Result = 0
		end

	other_clause: INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(same > 0) implies Result = 0
		end

end
