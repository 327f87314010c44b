-- An undefined precondition clause forbids the call, and an undefined postcondition clause the outcome.

note
	model: items

deferred class A

feature

	items: MML_SEQUENCE [INTEGER] -- expect: complete, sound, feasible

	first: INTEGER -- expect: complete, sound, infeasible; cause undefined
		deferred
		ensure
			Result = items.first
		end

	first_if_positive: INTEGER -- expect: complete, sound, feasible
		require
			items.first > 0
		deferred
		ensure
			Result = items.first
		end

	on_void (other: detachable A): INTEGER -- expect: complete, sound, infeasible; cause undefined
		deferred
		ensure
			Result = other.items.count
		end

end
