-- A derived query releases the model queries that define it, transitively.

note
	model: sequence, index

deferred class A

feature

	sequence: MML_SEQUENCE [INTEGER] -- expect: complete, sound, feasible

	index: INTEGER -- expect: complete, sound, feasible

	count: INTEGER -- expect: complete, sound, feasible

	is_empty: BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = (count = 0)
		end

	clear -- expect: complete, sound, feasible
		deferred
		ensure
			is_empty
		end

	grow -- expect: incomplete, sound, not infeasible
		deferred
		ensure
			count = old count + 1
		end

invariant
	count = sequence.count

end
