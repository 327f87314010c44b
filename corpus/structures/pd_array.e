note
	description: "Values at consecutive integer positions."
	model: map

deferred class
	PD_ARRAY [G]

feature -- Model

	map: MML_MAP [INTEGER, G]
		deferred
		end

feature -- Queries

	item (i: INTEGER): G
			-- The value at `i'.
		require
			map.domain [i]
		deferred
		ensure
			Result = map [i]
		end

feature -- Commands

	put (v: G; i: INTEGER)
			-- Replace the value at `i' by `v'.
		require
			map.domain [i]
		deferred
		ensure
			map |=| old map.replaced_at (i, v)
		end

	swap (i, j: INTEGER)
			-- Exchange the values at `i' and `j'.
		require
			map.domain [i]
			map.domain [j]
		deferred
		ensure
			map |=| old map.replaced_at (i, map [j]).replaced_at (j, map [i])
		end

	fill (v: G; l, u: INTEGER)
			-- Put `v' at every position from `l' to `u'.
		require
			map.domain [l]
			map.domain [u]
		deferred
		ensure
			same_positions: map.domain |=| old map.domain
			inside: (map | {MML_INTEGER_SET} [[l, u]]).is_constant (v)
			outside: (map | (map.domain - {MML_INTEGER_SET} [[l, u]])) |=| old (map | (map.domain - {MML_INTEGER_SET} [[l, u]]))
		end

invariant
	consecutive: map.domain.is_interval

end
