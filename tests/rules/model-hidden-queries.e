-- Postconditions, invariants, equations of model queries and constants define other queries.

note
	model: items

deferred class A

feature

	items: MML_SEQUENCE [INTEGER] -- expect: complete, sound, not infeasible
		deferred
		ensure
			Result.count = count
		end

	defined: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(count = items.count and doubled = 2 * count and linked = count + 1 and limit = 9) implies Result = 0
		end

	undefined: INTEGER -- expect: incomplete, unsound, feasible
		deferred
		ensure
			(free = 0) implies Result = 0
		end

feature {NONE}

	count: INTEGER

	linked: INTEGER

	free: INTEGER

	limit: INTEGER = 9

	doubled: INTEGER
		deferred
		ensure
			Result = 2 * count
		end

invariant
	linked = count + 1

end
