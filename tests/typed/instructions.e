class INSTRUCTIONS

feature

	n: INTEGER assign set_n

	cell: CELL [INTEGER]

	set_n (v: INTEGER)
		do
			n := v
		end

	writes (a: ANY; t: TUPLE [key: INTEGER]; numbers: ARRAY [INTEGER]): INTEGER
		local
			s: STRING
			i: INTEGER
		do
			i := 1
			Result := i
			s ?= a
			t.key := 2
			Current.n := 3
			numbers [1] := 4
			create cell.put (5)
			create {STRING} s.make_empty
			create i
		end

	branches
		do
			if n = 0 then
				set_n (1)
			elseif n = 1 then
				cell.put (n)
			else
				n := 0
			end
			inspect n
			when 1, 2 .. 3 then
				n := 4
			else
				n := 5
			end
		end

	loops (numbers: ARRAY [INTEGER])
		do
			from
				n := 0
			invariant
				low: n <= 3
			until
				n = 3
			loop
				n := n + 1
			variant
				3 - n
			end
			across numbers as c loop
				n := c.item
			end
			⟳ x: numbers ¦ n := x ⟲
		end

	others (other: separate INSTRUCTIONS)
		do
			check positive: n > 0 end
			check attached cell as c then
				c.put (1)
			end
			debug ("trace")
				n := 1
			end
			separate other as o do
				o.set_n (2)
			end
		rescue
			retry
		end

	hinted
		require
			is_wrapped
		do
			use_definition (n)
		end

end
