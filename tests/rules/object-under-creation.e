-- No argument of a creation procedure is the new object.

note
	model: n

class A

create
	make

feature

	n: INTEGER -- expect: complete, sound, feasible

	follow (other: attached A) -- expect: incomplete, sound, not infeasible
		note
			modify: n
		do
		ensure
			n = other.n
		end

feature {NONE}

	make (other: attached A) -- expect: complete, sound, feasible
		note
			modify: n
		do
		ensure
			n = other.n
		end

end
