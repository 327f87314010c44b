note
	description: "A table of two parallel lists."

class
	PD_LIST_TABLE [K, G]

inherit
	PD_TABLE [K, G]

create
	make

feature {NONE} -- Creation

	make
		do
			create keys.wipe_out
			create values.wipe_out
		ensure
			map.is_empty
		end

feature -- Model

	map: MML_MAP [K, G]
		do
			create {MML_FINITE_MAP [K, G]} Result.empty
			across 1 |..| count is i loop
				Result := Result.extended (keys.sequence [i], values.sequence [i])
			end
		end

feature -- Queries

	count: INTEGER
		do
			Result := keys.count
		end

	has_key (k: K): BOOLEAN
		do
			Result := keys.has (k)
		end

	item (k: K): G
		do
			search (k)
			Result := values.item
		end

feature -- Commands

	put (v: G; k: K)
		do
			search (k)
			values.replace (v)
		end

	extend (v: G; k: K)
		do
			keys.put_front (k)
			values.put_front (v)
		end

	remove (k: K)
		do
			search (k)
			keys.remove
			values.remove
		end

feature {NONE} -- Representation

	keys: PD_LINKED_LIST [K]

	values: PD_LINKED_LIST [G]

	search (k: K)
			-- Move both cursors to `k'.
		do
			from
				keys.start
				values.start
			until
				keys.item = k
			loop
				keys.forth
				values.forth
			end
		end

invariant
	parallel: keys.count = values.count

end
