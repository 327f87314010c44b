deferred class ZERO_BASED

inherit
	READABLE_INDEXABLE [INTEGER]

feature

	lower: INTEGER
		deferred
		ensure then
			Result = 0
		end

	upper: INTEGER
		deferred
		ensure then
			Result = 2
		end

end
