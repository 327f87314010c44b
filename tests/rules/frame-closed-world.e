-- Without a modify clause, what is mentioned outside `old` is released. With no mention, everything is.

note
	model: sequence, index

deferred class A

feature

	sequence: MML_SEQUENCE [INTEGER] -- expect: complete, sound, feasible

	index: INTEGER -- expect: complete, sound, feasible

	forth -- expect: complete, sound, feasible
		deferred
		ensure
			index = old index + 1
		end

	finish -- expect: complete, sound, feasible
		deferred
		ensure
			index = old sequence.count
		end

	finish_loose -- expect: incomplete, sound, feasible; cause not-kept; suggests old sequence
		deferred
		ensure
			index = sequence.count
		end

	silent -- expect: incomplete, sound, feasible; cause no-postcondition
		deferred
		end

	query: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			Result = sequence.count
		end

end
