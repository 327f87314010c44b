deferred class MY_SET

inherit
	SET [INTEGER]

feature

	prune (v: INTEGER)
		deferred
		ensure then
			not has (v)
		end

end
