class SETTINGS

feature
	n: INTEGER
	r: REAL_64
	limit: INTEGER once Result := 10 end
	floor: INTEGER once Result := -3 end
	rate: REAL_64 once Result := 0.5 end
	whole: REAL_64 once Result := 3 end
	buffer: STRING once Result := "" end
	wide: STRING_32 once Result := "ab" end
	first_n: INTEGER once Result := n end
	registry: ARRAYED_LIST [INTEGER] once create Result.make (0) end

	to_limit
		do n := limit
		ensure n = limit
		end

	to_floor
		do n := floor
		ensure n = floor
		end

	over_limit
		require n < limit
		do n := n + 1
		ensure n = old n + 1; n <= 10
		end

	not_limit
		do n := limit
		ensure n = limit; n = 11
		end

	log (ch: CHARACTER)
		do buffer.extend (ch)
		ensure buffer.count = old buffer.count + 1
		end

	flush
		require not buffer.is_empty
		do n := 0
		ensure n = 0
		end

	measure
		do n := buffer.count
		ensure n = buffer.count; n = 0 or n > 0
		end

	read_buffer: INTEGER
		do Result := buffer.count
		ensure Result >= 0; Result <= buffer.count
		end

	same_buffer: BOOLEAN
		do Result := buffer = buffer
		ensure Result; buffer = buffer
		end

	register (v: INTEGER)
		do registry.extend (v)
		ensure registry.count = old registry.count + 1
		end

	first_n_differs
		require first_n /= n
		do n := 0
		ensure n = 0
		end

	init
		once n := 1
		ensure n = 1
		end

	to_rate
		do r := rate
		ensure r = rate; r * 2 = 1
		end

	to_whole
		do r := whole
		ensure r = whole; r / 2 = 1.5
		end

	greet: INTEGER
		do Result := wide.count
		ensure Result = wide.count; wide = wide
		end

end
