deferred class SQUARES

inherit
	READABLE_INDEXABLE [INTEGER]

feature

	item alias "[]" (i: INTEGER): INTEGER
		deferred
		ensure then
			Result = 2 * i
		end

end
