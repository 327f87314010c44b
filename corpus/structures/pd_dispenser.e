note
	description: "Collections that give access to one item at a time. Heirs choose which."
	model: sequence

deferred class
	PD_DISPENSER [G]

inherit
	PD_COLLECTION [G]
		redefine
			put
		end

feature -- Model

	sequence: MML_SEQUENCE [G]
		deferred
		end

feature -- Queries

	item: G
			-- The accessible item.
		note
			incomplete: inheritance
		require
			not sequence.is_empty
		deferred
		ensure
			sequence.has (Result)
		end

feature -- Commands

	put (v: G)
			-- Add `v', at a position that heirs choose.
		note
			incomplete: inheritance
		deferred
		ensure then
			relevant (sequence)
		end

	remove
			-- Remove the accessible item.
		note
			incomplete: inheritance
		require
			not sequence.is_empty
		deferred
		ensure
			sequence.count = old sequence.count - 1
		end

invariant
	same_items: bag.domain |=| sequence.range
	same_occurrences: bag.domain.for_all (agent (x: G): BOOLEAN do Result := bag [x] = sequence.occurrences (x) end)

end
