note
	description: "Containers that can grow, with no order among their items."
	model: bag

deferred class
	PD_COLLECTION [G]

feature -- Model

	bag: MML_BAG [G]
		deferred
		end

feature -- Queries

	count: INTEGER
			-- Number of items.
		deferred
		ensure
			Result = bag.count
		end

	is_empty: BOOLEAN
			-- Is there no item?
		deferred
		ensure
			Result = bag.is_empty
		end

	has (v: G): BOOLEAN
			-- Is `v' an item?
		deferred
		ensure
			Result = bag.domain [v]
		end

	occurrences (v: G): INTEGER
			-- How many items are `v'?
		deferred
		ensure
			Result = bag [v]
		end

feature -- Commands

	put (v: G)
			-- Add `v'.
		deferred
		ensure
			bag |=| old bag.extended (v)
		end

	wipe_out
			-- Remove every item.
		deferred
		ensure
			bag.is_empty
		end

end
