-- A pre-state with `Void` is no witness where only a guess allows it.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	read (x: A): INTEGER -- expect: complete, sound, unknown
		deferred
		ensure
			Result = x.n
		end

end
