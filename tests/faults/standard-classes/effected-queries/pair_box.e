deferred class PAIR_BOX

inherit
	CONTAINER [INTEGER]

feature

	left, right: INTEGER

	has (v: INTEGER): BOOLEAN
		do Result := v = left or v = right
		ensure then Result = (v = left or v = right)
		end

	is_empty: BOOLEAN
		do
		ensure then not Result
		end

end
