note
	description: "A tree that does not say where a node goes."
	model: map

deferred class
	WEAK_TREE [G]

feature -- Model

	map: MML_MAP [MML_SEQUENCE [BOOLEAN], G]
		deferred
		end

feature -- Commands

	add_root (v: G)
			-- Allows the node at any path.
		require
			map.is_empty
		deferred
		ensure
			map.count = 1
			map.has (v)
		end

end
