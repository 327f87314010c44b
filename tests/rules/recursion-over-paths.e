-- A recursion defines a function if it lengthens a path among the keys of a finite map.

note
	model: map

deferred class A

feature

	map: MML_MAP [MML_SEQUENCE [BOOLEAN], INTEGER] -- expect: complete, sound, feasible

	ends (p: MML_SEQUENCE [BOOLEAN]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			Result = depth (p)
		end

	runs_on (p: MML_SEQUENCE [BOOLEAN]): INTEGER -- expect: not complete, not sound, not infeasible
		deferred
		ensure
			Result = endless (p)
		end

feature {NONE}

	depth (p: MML_SEQUENCE [BOOLEAN]): INTEGER
		deferred
		ensure
			not map.domain.has (p) implies Result = 0
			map.domain.has (p) implies Result = 1 + depth (p & True)
		end

	endless (p: MML_SEQUENCE [BOOLEAN]): INTEGER
		deferred
		ensure
			Result = endless (p & True)
		end

end
