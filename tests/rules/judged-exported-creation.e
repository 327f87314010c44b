-- An exported creation procedure is judged as a creation, and then as a command.

note
	model: n

class A

create
	make, make_loose, make_checked

feature

	n: INTEGER -- expect: complete, sound, feasible

	make -- expect: complete, sound, feasible; kind creation
		do
		ensure
			n = 0
		end

	make_loose -- expect: incomplete, sound, feasible; kind creation
		do
		end

	make_checked -- expect: complete, sound, feasible; kind creation
		do
		ensure
			n = 0
		end

end

note
	model: n

class B

create
	make, make_secret

feature

	n: INTEGER -- expect: complete, sound, feasible

	make (other: attached B) -- expect: complete, sound, infeasible; kind command
		do
		ensure
			n = old other.n + 1
			other.n = old other.n
		end

feature {NONE}

	make_secret (other: attached B) -- expect: complete, sound, feasible; kind creation
		do
		ensure
			n = old other.n + 1
			other.n = old other.n
		end

end
