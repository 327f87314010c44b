-- A clause from a standard class never lets an argument change. The class's own clause does.

note
	model: n

deferred class A

inherit
	ANY redefine copy end

feature

	n: INTEGER -- expect: complete, sound, feasible

	copy (other: like Current) -- expect: complete, sound, feasible
		deferred
		ensure then
			other = Current implies n = old n
		end

	imitate (other: attached like Current) -- expect: incomplete, sound, not infeasible
		deferred
		ensure
			n = other.n
			other = Current implies n = old n
		end

end
