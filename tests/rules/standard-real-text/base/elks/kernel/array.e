class ARRAY [G]

feature

	lower: INTEGER

	upper: INTEGER

	count: INTEGER
		do
			Result := upper - lower + 1
		end

	valid_index (i: INTEGER): BOOLEAN
		do
			Result := lower <= i and i <= upper
		end

	item alias "[]" (i: INTEGER): G
		require
			valid_index (i)
		do
		end

	has (v: G): BOOLEAN
		do
		ensure
			Result implies count > 0
		end

	spare_room: INTEGER
		do
		end

invariant
	count >= 0

end
