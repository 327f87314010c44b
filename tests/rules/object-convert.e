-- A conversion calls the procedure or query that `convert` names.

note
	model: n

class METRES

create
	make

convert
	make ({INTEGER}), to_integer: {INTEGER}

feature

	n: INTEGER -- expect: complete, sound, feasible

	to_integer: INTEGER -- expect: complete, sound, feasible
		do
		ensure
			Result = n
		end

feature {NONE}

	make (x: INTEGER) -- expect: complete, sound, feasible
		do
		ensure
			n = x
		end

end

deferred class A

feature

	length (m: attached METRES): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			Result = m.n
		end

	same (x: INTEGER): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			Result = x
		end

	by_procedure: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(length (3) = 3) implies Result = 0
		end

	by_procedure_wrong: INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(length (3) = 4) implies Result = 0
		end

	by_query (m: attached METRES): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(same (m) = m.n) implies Result = 0
		end

end
