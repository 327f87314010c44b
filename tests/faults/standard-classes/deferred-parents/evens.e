deferred class EVENS

inherit
	CONTAINER [INTEGER]

feature

	has (v: INTEGER): BOOLEAN
		deferred
		ensure then
			Result = (v = 0 or v = 2)
		end

end
