note
	description: "An array that forgets what lies outside a range."
	model: map

deferred class
	WEAK_ARRAY [G]

feature -- Model

	map: MML_MAP [INTEGER, G]
		deferred
		end

feature -- Commands

	fill (v: G; l, u: INTEGER)
			-- Lets the values before `l' and after `u' change.
		require
			map.domain [l]
			map.domain [u]
		deferred
		ensure
			same_positions: map.domain |=| old map.domain
			inside: (map | {MML_INTEGER_SET} [[l, u]]).is_constant (v)
		end

end
