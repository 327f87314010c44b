deferred class DROPPING_STACK

inherit
	STACK [INTEGER]

feature

	extend (v: INTEGER)
		deferred
		ensure then
			item = v and count = (old count + 1).min (2)
		end

end
