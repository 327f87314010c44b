-- A feature of a standard class is judged only where it is redeclared. Its clauses are assumed.

note
	model: n

deferred class A

inherit
	HASHABLE

feature

	n: INTEGER -- expect: complete, sound, feasible

	hash_code: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure then
			Result <= 0
		end

	-- expect A.is_hashable: absent

	-- expect A.twin: absent

end

note
	model: n

deferred class B

inherit
	ANY redefine copy end

feature

	n: INTEGER -- expect: complete, sound, feasible

	copy (other: like Current) -- expect: complete, sound, feasible
		deferred
		ensure then
			n = old other.n
		end

end
