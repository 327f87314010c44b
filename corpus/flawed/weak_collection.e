note
	description: "A collection that speaks of membership, though its model counts."
	model: bag

deferred class
	WEAK_COLLECTION [G]

feature -- Model

	bag: MML_BAG [G]
		deferred
		end

feature -- Commands

	put (v: G)
			-- Lets the other items change.
		deferred
		ensure
			bag [v] = old bag [v] + 1
		end

	prune (v: G)
			-- Lets the other items change.
		deferred
		ensure
			not bag.domain [v]
		end

end
