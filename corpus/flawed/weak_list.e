note
	description: "The contracts that one writes for a list without thinking of its model."
	model: sequence, index

deferred class
	WEAK_LIST [G]

feature -- Model

	sequence: MML_SEQUENCE [G]
		deferred
		end

	index: INTEGER
		deferred
		end

feature -- Queries

	count: INTEGER
			-- Complete: the others lean on it.
		deferred
		ensure
			Result = sequence.count
		end

	item: G
			-- Allows any item.
		require
			sequence.domain [index]
		deferred
		ensure
			sequence.has (Result)
		end

	has (v: G): BOOLEAN
			-- Allows False for an item.
		deferred
		ensure
			Result implies count > 0
		end

	duplicate (n: INTEGER): WEAK_LIST [G]
			-- Says nothing of the items of the result.
		require
			n >= 0
		deferred
		ensure
			Result.index = 0
		end

feature -- Commands

	finish
			-- Mentions `sequence', and so lets it change.
		deferred
		ensure
			index = sequence.count
		end

	put_right (v: G)
			-- Says neither where `v' goes nor that the rest stays.
		require
			index <= count
		deferred
		ensure
			count = old count + 1
			index = old index
		end

	merge_right (other: WEAK_LIST [G])
			-- Fixes only the counts.
		require
			other /= Void
			other /= Current
			index <= count
		deferred
		ensure
			count = old count + old other.count
			other.count = 0
			other.index = 0
		end

	wipe_out
			-- Leaves the cursor on either side.
		deferred
		ensure
			sequence.is_empty
			index <= 1
		end

invariant
	cursor_in_range: 0 <= index and index <= sequence.count + 1

end
