note
	model: sequence

deferred class A

feature

	sequence: MML_SEQUENCE [INTEGER] -- expect: complete, sound, feasible

	append
		deferred
		ensure
			sequence = old sequence & 0
		end

invariant
	count = sequence.count

end
