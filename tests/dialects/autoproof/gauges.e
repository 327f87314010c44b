note
	description: "Frames are given by `modify_model', and ghost functions by their bodies."
	model: sequence

class
	GAUGES

feature

	sequence: MML_SEQUENCE [INTEGER]
		note
			status: ghost
		attribute
		end

	is_zero (s: MML_SEQUENCE [INTEGER]): BOOLEAN
		note
			status: ghost, functional
		do
			Result := ∀ i: 1 |..| s.count ¦ s [i] = 0
		end

	reset
		require
			is_wrapped
			modify_model ("sequence", Current)
		do
		ensure
			is_wrapped
			sequence.count = old sequence.count
			is_zero (sequence)
		end

	raise
		require
			modify_model (["sequence"], Current)
		do
		ensure
			sequence.count = old sequence.count
			across 1 |..| sequence.count as i all sequence [i.item] = (old sequence) [i.item] + 1 end
		end

	reset_loosely
			-- Incomplete, since the number of gauges may change.
		require
			modify_model ("sequence", Current)
		do
		ensure
			is_zero (sequence)
		end

end
