deferred class WINDOW

inherit
	READABLE_INDEXABLE [INTEGER]

feature

	size: NATURAL_8

	lower: INTEGER = 1

	upper: INTEGER
		do Result := size.to_integer_32
		ensure then Result = size.to_integer_32
		end

end
