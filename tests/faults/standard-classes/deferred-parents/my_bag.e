deferred class MY_BAG

inherit
	BAG [INTEGER]

feature

	extend (v: INTEGER)
		deferred
		ensure then
			occurrences (v) = old occurrences (v) + 1
		end

end
