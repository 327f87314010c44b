-- With or without a model note, a function that calls commands may turn out to be one.

class GUESSED

feature

	n: INTEGER -- expect: complete, sound, feasible

	take (other: attached GUESSED): INTEGER -- expect: not vacuous, sound, not infeasible; warns withdrawn
		do
			other.clear
		ensure
			other.n = 0
			Result = 0
		end

	clear -- expect: complete, sound, feasible
		do
		ensure
			n = 0
		end

end

note
	model: n

class NOTED

feature

	n: INTEGER -- expect: complete, sound, feasible

	take (other: attached NOTED): INTEGER -- expect: complete, sound, feasible; warns withdrawn
		do
			other.clear
		ensure
			other.n = 0
			Result = 0
		end

	clear -- expect: complete, sound, feasible
		do
		ensure
			n = 0
		end

end
