note
	description: "Classic contracts, which an overlay strengthens."

deferred class
	CRATE [G]

feature

	count: INTEGER
		deferred
		end

	put (v: G)
		deferred
		ensure
			count = old count + 1
		end

	remove
		require
			count > 0
		deferred
		ensure
			count = old count - 1
		end

end
