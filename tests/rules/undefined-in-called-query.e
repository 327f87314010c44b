-- An undefined clause of a called query says nothing, unless it is the definition.

note
	model: items

deferred class A

feature

	items: MML_SEQUENCE [INTEGER] -- expect: complete, sound, feasible

	by_definition: INTEGER -- expect: complete, sound, infeasible; cause undefined
		deferred
		ensure
			Result = head
		end

	by_bound: BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = (above_head = above_head)
		end

feature {NONE}

	head: INTEGER
		deferred
		ensure
			Result = items.first
		end

	above_head: INTEGER
		deferred
		ensure
			Result > items.first
		end

end
