deferred class LOOSE_STACK

inherit
	STACK [INTEGER]

feature

	extend (v: INTEGER)
		deferred
		ensure then item = v
		end

end
