note
	description: "Gives CRATE a model, and completes `put' but not `remove'."
	model: sequence

deferred class
	CRATE [G]

feature

	sequence: MML_SEQUENCE [G]
		deferred
		end

	put (v: G)
		deferred
		ensure
			sequence |=| old sequence.extended (v)
		end

invariant
	count = sequence.count

end
