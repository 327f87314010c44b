note
	description: "A set that does not say which of the equivalent items it keeps."
	model: set, relation

deferred class
	WEAK_SET [G]

feature -- Model

	set: MML_SET [G]
		deferred
		end

	relation: MML_RELATION [G, G]
		deferred
		end

feature -- Commands

	extend (v: G)
			-- Allows more than `v' to be added.
		deferred
		ensure
			(old set - set).is_empty
			set [v]
		end

end
