note
	description: "Binary trees, as maps from paths to values. False turns left and True right."
	model: map

deferred class
	PD_BINARY_TREE [G]

feature -- Model

	map: MML_MAP [MML_SEQUENCE [BOOLEAN], G]
		deferred
		end

feature -- Queries

	count: INTEGER
			-- Number of nodes.
		deferred
		ensure
			Result = map.count
		end

	item (path: MML_SEQUENCE [BOOLEAN]): G
			-- The value at `path'.
		require
			map.domain [path]
		deferred
		ensure
			Result = map [path]
		end

feature -- Commands

	add_root (v: G)
			-- Make `v' the only node.
		require
			map.is_empty
		deferred
		ensure
			map.count = 1
			map [create {MML_SEQUENCE [BOOLEAN]}] = v
		end

	add_left (v: G; path: MML_SEQUENCE [BOOLEAN])
			-- Give the node at `path' the left child `v'.
		require
			map.domain [path]
			not map.domain [path.extended (False)]
		deferred
		ensure
			map |=| old map.extended (path.extended (False), v)
		end

	add_right (v: G; path: MML_SEQUENCE [BOOLEAN])
			-- Give the node at `path' the right child `v'.
		require
			map.domain [path]
			not map.domain [path.extended (True)]
		deferred
		ensure
			map |=| old map.extended (path.extended (True), v)
		end

end
