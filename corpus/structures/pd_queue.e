note
	description: "Dispensers that give out the oldest item."
	model: sequence

deferred class
	PD_QUEUE [G]

inherit
	PD_DISPENSER [G]
		redefine
			item,
			put,
			remove
		end

feature -- Queries

	item: G
			-- The front.
		deferred
		ensure then
			Result = sequence.first
		end

feature -- Commands

	put (v: G)
			-- Add `v' at the back.
		deferred
		ensure then
			sequence |=| old sequence.extended (v)
		end

	remove
			-- Remove the front.
		deferred
		ensure then
			sequence |=| old sequence.but_first
		end

end
