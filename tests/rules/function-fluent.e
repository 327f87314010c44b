-- A function that ensures `Result = Current` is a command.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	with (x: INTEGER): like Current -- expect: complete, sound, feasible; kind command
		deferred
		ensure
			Result = Current
			Result.n = x
		end

	with_more: like Current -- expect: incomplete, sound, feasible; kind command
		deferred
		ensure
			Result = Current
			Result.n > 0
		end

	peer: attached like Current -- expect: complete, sound, feasible; kind query
		deferred
		ensure
			Result.n = n
		end

end
