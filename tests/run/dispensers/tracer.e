class TRACER
	-- Draws pseudo-random calls, and folds what they answer into a digest. The expected digests are those of EiffelBase.

feature

	state, digest: INTEGER_64

	v, i, j: INTEGER
			-- Small arguments, drawn anew for each call.

	draw (n: INTEGER): INTEGER
		do
			state := (state * 48271 + 11) \\ 2147483647
			Result := (state \\ n).to_integer_32
		end

	next_choice (turn, n: INTEGER): INTEGER
		do
			Result := draw (n)
			v := draw (6)
			i := draw (6)
			j := draw (6)
		end

	see (value: detachable ANY)
		do
			if value /= Void then
				digest := (digest * 31 + value.out.hash_code) \\ 2147483647
			end
		end

	see_number (n: INTEGER)
		do
			see (n)
		end

	see_pair (m, n: INTEGER)
		do
			see (m * 100 + n)
		end

	is_odd (n: INTEGER): BOOLEAN
		do
			Result := n \\ 2 = 1
		end

	is_less (m, n: INTEGER): BOOLEAN
		do
			Result := m < n
		end

	see_all (items: ITERABLE [INTEGER])
		local
			cursor: ITERATION_CURSOR [INTEGER]
			sum: INTEGER
		do
			from cursor := items.new_cursor until cursor.after loop
				sum := (sum * 10 + cursor.item + 1) \\ 100000000
				cursor.forth
			end
			see (sum)
		end

	list (a, b, c: INTEGER): ARRAYED_LIST [INTEGER]
		do
			create Result.make_from_array (<<a, b, c>>)
		end

	report (name: STRING)
		do
			print (name + " " + digest.out + "%N")
			digest := 0
			state := 0
		end

end
