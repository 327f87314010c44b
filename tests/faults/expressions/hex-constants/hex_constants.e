note
	model: v

deferred class HEX_CONSTANTS 

feature

	v: INTEGER

	colour
		deferred
		ensure
			v = 0xFF000000
		end

	all_ones
		deferred
		ensure
			v = Mask
		end

	ones_result: INTEGER
		deferred
		ensure
			Result = Mask
		end

	const_negative: BOOLEAN
		deferred
		ensure
			(Mask = -1) implies Result
		end

	small_negative: BOOLEAN
		deferred
		ensure
			(Small < 0) implies Result
		end

	passed: BOOLEAN
		deferred
		ensure
			(id (0xFFFFFFFF) = -1) implies Result
		end

	or_high (a: INTEGER): BOOLEAN
		require
			a = 0
		deferred
		ensure
			((a | 0x80000000) < 0) implies Result
		end

	set_alpha
		deferred
		ensure
			v = (old v) | 0xFF000000
		end

	and_high (a: INTEGER): BOOLEAN
		require
			a = -1
		deferred
		ensure
			((a & 0xFF000000) < 0) implies Result
		end

	and_small (a: INTEGER_8): BOOLEAN
		require
			a = -1
		deferred
		ensure
			((a & 0x80) < 0) implies Result
		end

	xor_all (a: INTEGER): BOOLEAN
		deferred
		ensure
			(a.bit_xor (0xFFFFFFFF) = a.bit_not) implies Result
		end

	nat_mask (a: NATURAL_32): BOOLEAN
		deferred
		ensure
			((a & 0xFFFFFFFF) = a) implies Result
		end

	nat_64 (a: NATURAL_64): BOOLEAN
		deferred
		ensure
			(a <= 0xFFFFFFFFFFFFFFFF) implies Result
		end

	binary_oct: BOOLEAN
		deferred
		ensure
			(0b101 = 5 and 0c17 = 15 and 1_000 = 1000) implies Result
		end

	nat_sum (a: NATURAL_8): BOOLEAN
		require
			a = 1
		deferred
		ensure
			((a + 1).bit_not = 253) implies Result
		end

	literal_left (a: INTEGER_64): BOOLEAN
		require
			a = 1
		deferred
		ensure
			(((1 + a) |<< 40) > 0) implies Result
		end

	literal_nat (a: NATURAL_32): BOOLEAN
		require
			a = 1
		deferred
		ensure
			((1 + a).bit_not > 0) implies Result
		end

	max_wide (a: INTEGER_64; b: INTEGER): BOOLEAN
		require
			a = 1 and b = 2
		deferred
		ensure
			((a.max (b) |<< 40) > 0) implies Result
		end

feature {ANY}

	Mask: INTEGER = 0xFFFFFFFF
	Small: INTEGER_8 = 0x80
	id (a: INTEGER): INTEGER deferred ensure Result = a end

end
