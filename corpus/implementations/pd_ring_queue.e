note
	description: "A queue in an area whose end wraps round to its start."

class
	PD_RING_QUEUE [G]

inherit
	PD_QUEUE [G]

create
	wipe_out

feature -- Model

	sequence: MML_SEQUENCE [G]
		do
			create {MML_FINITE_SEQUENCE [G]} Result.empty
			across 1 |..| count is i loop
				Result := Result.extended (i_th (i))
			end
		end

	bag: MML_BAG [G]
		do
			create {MML_FINITE_BAG [G]} Result.empty
			across 1 |..| count is i loop
				Result := Result.extended (i_th (i))
			end
		end

feature -- Queries

	count: INTEGER

	is_empty: BOOLEAN
		do
			Result := count = 0
		end

	item: G
		do
			Result := i_th (1)
		end

	has (v: G): BOOLEAN
		do
			Result := occurrences (v) > 0
		end

	occurrences (v: G): INTEGER
		do
			across 1 |..| count is i loop
				if i_th (i) = v then
					Result := Result + 1
				end
			end
		end

feature -- Commands

	put (v: G)
		do
			if count = area.count then
				grow
			end
			area [(head + count) \\ area.count] := v
			count := count + 1
		end

	remove
		do
			head := (head + 1) \\ area.count
			count := count - 1
		end

	wipe_out
		do
			create area.make (2)
			head := 0
			count := 0
		end

feature {NONE} -- Representation

	area: SPECIAL [G]

	head: INTEGER

	i_th (i: INTEGER): G
		do
			Result := area [(head + i - 1) \\ area.count]
		end

	grow
		local
			larger: like area
		do
			create larger.make (2 * count)
			across 1 |..| count is i loop
				larger [i - 1] := i_th (i)
			end
			area := larger
			head := 0
		end

invariant
	head_in_area: 0 <= head and head < area.count

end
