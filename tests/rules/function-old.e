-- A function that relates two states is a command, unless it only says that a query stays.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	next: INTEGER -- expect: complete, sound, feasible; kind command
		deferred
		ensure
			n = old n + 1
			Result = n
		end

	peek: INTEGER -- expect: complete, sound, feasible; kind query
		deferred
		ensure
			n = old n
			Result = n
		end

end
