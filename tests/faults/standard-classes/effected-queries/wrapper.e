deferred class WRAPPER

inherit
	FINITE [INTEGER]

feature

	items: ARRAYED_LIST [INTEGER]
		deferred
		end

	count: INTEGER
		do Result := items.count
		ensure then Result = items.count
		end

	has (v: INTEGER): BOOLEAN
		do Result := items.has (v)
		ensure then Result = items.has (v)
		end

end
