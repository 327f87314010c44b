-- Creation expressions nest only so deep.
-- diagnostic: creation

note
	model: n

class CHAIN

create
	make, make_endless

feature

	n: INTEGER -- expect: complete, sound, feasible

feature {NONE}

	make -- expect: complete, sound, feasible
		do
		ensure
			n = 0
		end

	make_endless -- expect: unsupported|unknown, not unsound, not infeasible
		do
		ensure
			n = (create {CHAIN}.make_endless).n
		end

end

deferred class A

feature

	shallow: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			((create {CHAIN}.make).n = 0) implies Result = 0
		end

end
