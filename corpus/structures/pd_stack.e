note
	description: "Dispensers that give out the newest item."
	model: sequence

deferred class
	PD_STACK [G]

inherit
	PD_DISPENSER [G]
		redefine
			item,
			put,
			remove
		end

feature -- Queries

	item: G
			-- The top.
		deferred
		ensure then
			Result = sequence.last
		end

feature -- Commands

	put (v: G)
			-- Push `v'.
		deferred
		ensure then
			sequence |=| old sequence.extended (v)
		end

	remove
			-- Pop the top.
		deferred
		ensure then
			sequence |=| old sequence.but_last
		end

end
