deferred class COUNTDOWN

inherit
	ITERATION_CURSOR [INTEGER]

feature

	item: INTEGER

	after: BOOLEAN
		do Result := item <= 0
		ensure then Result = (item <= 0)
		end

	forth
		do item := item - 1
		ensure then item = old item - 1
		end

end
