note
	description: "A bounded queue whose bound is missing from its model."
	model: sequence

deferred class
	UNSOUND_QUEUE [G]

feature -- Model

	sequence: MML_SEQUENCE [G]
		deferred
		end

feature -- Queries

	limit: INTEGER
			-- The model does not determine it.
		deferred
		end

	is_full: BOOLEAN
			-- Differs between queues with the same items.
		deferred
		ensure
			Result = (sequence.count = limit)
		end

feature -- Commands

	put (v: G)
			-- One of two queues with the same items may refuse the call.
		require
			room: sequence.count < limit
		deferred
		ensure
			sequence |=| old sequence.extended (v)
		end

	remove
			-- Sound, since the invariant implies the clause that reads `limit'.
		require
			not sequence.is_empty
			limit > 0
		deferred
		ensure
			sequence |=| old sequence.but_first
		end

	wipe_out
			-- Promises something that the model cannot show.
		deferred
		ensure
			sequence.is_empty
			limit = 8
		end

invariant
	bounded: sequence.count <= limit

end
