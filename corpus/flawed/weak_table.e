note
	description: "A table that speaks only of the key at hand."
	model: map

deferred class
	WEAK_TABLE [K, G]

feature -- Model

	map: MML_MAP [K, G]
		deferred
		end

feature -- Commands

	put (v: G; k: K)
			-- Lets the other keys change.
		require
			map.domain [k]
		deferred
		ensure
			map [k] = v
		end

	remove (k: K)
			-- Lets the other keys change.
		require
			map.domain [k]
		deferred
		ensure
			not map.domain [k]
		end

end
