note
	description: "A stack that speaks only of its top and its count."
	model: sequence

deferred class
	WEAK_STACK [G]

feature -- Model

	sequence: MML_SEQUENCE [G]
		deferred
		end

feature -- Queries

	item: G
			-- Complete: the others lean on it.
		require
			not sequence.is_empty
		deferred
		ensure
			Result = sequence.last
		end

feature -- Commands

	put (v: G)
			-- Lets the items below the top change.
		deferred
		ensure
			sequence.count = old sequence.count + 1
			item = v
		end

	remove
			-- Lets the remaining items change.
		require
			not sequence.is_empty
		deferred
		ensure
			sequence.count = old sequence.count - 1
		end

end
