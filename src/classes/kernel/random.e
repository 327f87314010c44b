class RANDOM
	-- The multiplicative generator of Park and Miller.

inherit
	COUNTABLE_SEQUENCE [INTEGER]
	ITERATION_CURSOR [INTEGER]

create
	make, set_seed

feature

	make
		do
			set_seed (default_seed)
			start
		end

	set_seed (s: INTEGER)
		require
			non_negative: s >= 0
		do
			seed := s
			last_result := s
			last_item := 0
		end

	seed: INTEGER

	default_seed: INTEGER
		do
			Result := 123457
		end

	modulus: INTEGER
		do
			Result := 2147483647
		end

	multiplier: INTEGER
		do
			Result := 16807
		end

	increment: INTEGER
		do
			Result := 0
		end

	has (n: INTEGER): BOOLEAN
		do
			Result := 0 <= n and n < modulus
		end

	next_random (n: INTEGER): INTEGER
		require
			in_range: has (n)
		do
			Result := ((n.to_integer_64 * multiplier + increment) \\ modulus).to_integer_32
		end

	i_th (i: INTEGER): INTEGER
		do
			if i < last_item then
				set_seed (seed)
			end
			from until last_item >= i loop
				last_result := next_random (last_result)
				last_item := last_item + 1
			end
			Result := last_result
		end

	real_item: REAL_32
		do
			Result := real_i_th (index)
		end

	double_item: REAL_64
		do
			Result := double_i_th (index)
		end

	real_i_th (i: INTEGER): REAL_32
		require
			positive_argument: i > 0
		do
			Result := i_th (i).to_real / modulus.to_real
		end

	double_i_th (i: INTEGER): REAL_64
		require
			positive_argument: i > 0
		do
			Result := i_th (i) / modulus
		end

	new_cursor: RANDOM
		do
			create Result.set_seed (seed)
			Result.start
		end

feature {NONE}

	last_item, last_result: INTEGER

end

class PRIMES

inherit
	COUNTABLE_SEQUENCE [INTEGER]
		rename
			has as is_prime
		end
	ITERATION_CURSOR [INTEGER]

feature

	smallest_prime: INTEGER = 2

	smallest_odd_prime: INTEGER = 3

	is_prime (n: INTEGER): BOOLEAN
		local
			d: INTEGER
		do
			from d := 2 until d > n // d or else n \\ d = 0 loop
				d := d + 1
			end
			Result := n >= 2 and d > n // d
		end

	higher_prime (n: INTEGER): INTEGER
		do
			from Result := n.max (2) until is_prime (Result) loop
				Result := Result + 1
			end
		end

	lower_prime (n: INTEGER): INTEGER
		require
			argument_big_enough: n >= smallest_prime
		do
			from Result := n until is_prime (Result) loop
				Result := Result - 1
			end
		end

	all_lower_primes (n: INTEGER): ARRAY [BOOLEAN]
		do
			create Result.make_filled (False, 1, n)
			across 2 |..| n is i loop
				Result.put (is_prime (i), i)
			end
		end

	i_th (i: INTEGER): INTEGER
		do
			across 1 |..| i is k loop
				Result := higher_prime (Result + 1)
			end
		end

	new_cursor: PRIMES
		do
			create Result
			Result.start
		end

end
