deferred class URGENT_QUEUE

inherit
	QUEUE [INTEGER]

feature

	extend (v: INTEGER)
		deferred
		ensure then
			v < 0 implies item = v
		end

end
