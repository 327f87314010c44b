note
	description: "Contracts that no implementation can meet, on some calls or on all."
	model: sequence, index

deferred class
	CONTRADICTORY_LIST [G]

feature -- Model

	sequence: MML_SEQUENCE [G]
		deferred
		end

	index: INTEGER
		deferred
		end

feature -- Queries

	first: G
			-- Undefined on an empty list.
		deferred
		ensure
			Result = sequence.first
		end

feature -- Commands

	forth
			-- Breaks the invariant when the cursor is after the last item.
		deferred
		ensure
			index = old index + 1
		end

	wipe_out
			-- Keeps a cursor that may then be out of range.
		deferred
		ensure
			sequence.is_empty
		end

	put_front (v: G)
			-- Both grows and keeps its count.
		deferred
		ensure
			sequence |=| old sequence.prepended (v)
			sequence.count = old sequence.count
		end

	back
			-- No state meets the precondition, so no call lacks an outcome.
		require
			index < 0
		deferred
		ensure
			index = old index - 1
		end

invariant
	cursor_in_range: 0 <= index and index <= sequence.count + 1

end
