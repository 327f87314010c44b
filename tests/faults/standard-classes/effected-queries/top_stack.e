deferred class TOP_STACK

inherit
	STACK [INTEGER]

feature

	top: INTEGER

	item: INTEGER
		do Result := top
		ensure then Result = top
		end

end
