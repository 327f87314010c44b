note
	description: "Sets that take items related by an equivalence to be the same."
	model: set, relation

deferred class
	PD_SET [G]

feature -- Model

	set: MML_SET [G]
		deferred
		end

	relation: MML_RELATION [G, G]
		deferred
		end

feature -- Queries

	count: INTEGER
			-- Number of items.
		deferred
		ensure
			Result = set.count
		end

	has (v: G): BOOLEAN
			-- Is an item equivalent to `v'?
		deferred
		ensure
			Result = not (set * relation.image_of (v)).is_empty
		end

feature -- Commands

	extend (v: G)
			-- Add `v', unless an item is equivalent to it.
		deferred
		ensure
			present: old has (v) implies set |=| old set
			absent: not old has (v) implies set |=| old set.extended (v)
		end

	remove (v: G)
			-- Remove whatever is equivalent to `v'.
		deferred
		ensure
			set |=| old (set - relation.image_of (v))
		end

	wipe_out
			-- Remove every item.
		deferred
		ensure
			set.is_empty
		end

end
