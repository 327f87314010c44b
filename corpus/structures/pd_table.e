note
	description: "Values found by key."
	model: map

deferred class
	PD_TABLE [K, G]

feature -- Model

	map: MML_MAP [K, G]
		deferred
		end

feature -- Queries

	count: INTEGER
			-- Number of keys.
		deferred
		ensure
			Result = map.count
		end

	has_key (k: K): BOOLEAN
			-- Is `k' a key?
		deferred
		ensure
			Result = map.domain [k]
		end

	item (k: K): G
			-- The value at `k'.
		require
			has_key (k)
		deferred
		ensure
			Result = map [k]
		end

feature -- Commands

	put (v: G; k: K)
			-- Replace the value at `k' by `v'.
		require
			has_key (k)
		deferred
		ensure
			map |=| old map.replaced_at (k, v)
		end

	extend (v: G; k: K)
			-- Add the key `k', with the value `v'.
		require
			not has_key (k)
		deferred
		ensure
			map |=| old map.extended (k, v)
		end

	remove (k: K)
			-- Remove the key `k'.
		require
			has_key (k)
		deferred
		ensure
			map |=| old map.removed (k)
		end

end
