deferred class ONE_BOX

inherit
	FINITE [INTEGER]

feature

	count: INTEGER
		deferred
		ensure then
			Result = 1
		end

end
