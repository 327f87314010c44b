note
	model: v

deferred class SIZED_NUMBERS 

feature

	v: INTEGER

	widen (a: INTEGER_8; b: INTEGER): BOOLEAN
		require
			b = 1000
		deferred
		ensure
			((a + b).as_integer_32 > 800) implies Result
		end

	widen_shift (a: INTEGER_8; b: INTEGER): BOOLEAN
		require
			a = 1 and b = 255
		deferred
		ensure
			(((a + b) |<< 1) = 512) implies Result
		end

	widen_not (a: NATURAL_8; b: NATURAL_32): BOOLEAN
		require
			a = 0 and b = 0
		deferred
		ensure
			((a + b).bit_not > 255) implies Result
		end

	widen_long (a: INTEGER; b: INTEGER_64): BOOLEAN
		require
			a = 1 and b = 1
		deferred
		ensure
			(((a * b) |<< 32) > 0) implies Result
		end

	widen_type (a: INTEGER; b: INTEGER_64): BOOLEAN
		require
			a = 1 and b = 1
		deferred
		ensure
			(attached {INTEGER_64} (a + b)) implies Result
		end

	widen_or (a: NATURAL_8; b: NATURAL_32): BOOLEAN
		require
			a = 1 and b = 256
		deferred
		ensure
			((a | b) = 257) implies Result
		end

	literal_big (a: INTEGER): BOOLEAN
		require
			a = 1
		deferred
		ensure
			(a + 4294967296 = 4294967297) implies Result
		end

	hex_neg (a: INTEGER): BOOLEAN
		require
			a = 0xFFFFFFFF
		deferred
		ensure
			(a = -1 or a.to_integer_64 = 4294967295) implies Result
		end

	hex_mask (a: INTEGER): BOOLEAN
		require
			a = -1
		deferred
		ensure
			((a & 0xFFFFFFFF) /= 0) implies Result
		end

	hex_typed: BOOLEAN
		deferred
		ensure
			({INTEGER_8} 0xFF = -1) implies Result
		end

	shift_neg (a: INTEGER): BOOLEAN
		require
			a = -7
		deferred
		ensure
			((a |>> 1) = -4) implies Result
		end

	shift_dir (a: INTEGER): BOOLEAN
		require
			a = 8
		deferred
		ensure
			(a.bit_shift (1) = 4 and a.bit_shift (-1) = 16) implies Result
		end

	rem_neg (a: INTEGER): BOOLEAN
		require
			a = -7
		deferred
		ensure
			(a \\ -2 = -1 and a // -2 = 3) implies Result
		end

	pow_assoc: BOOLEAN
		deferred
		ensure
			(2 ^ 3 ^ 2 = 512) implies Result
		end

	pow_neg (a: INTEGER): BOOLEAN
		require
			a = 2
		deferred
		ensure
			(- a ^ 2 = 4) implies Result
		end

	round_neg (r: REAL_64): BOOLEAN
		require
			r = -2.5
		deferred
		ensure
			(r.rounded = -3 and r.floor = -3 and r.ceiling = -2 and r.truncated_to_integer = -2) implies Result
		end

	real_zero (r: REAL_64): BOOLEAN
		require
			r = 0
		deferred
		ensure
			(r.abs = 0 and r.sign = 0) implies Result
		end

	char_step (c: CHARACTER): BOOLEAN
		require
			c = 'a'
		deferred
		ensure
			(c + 1 = 'b' and c.as_upper = 'A' and c.next = 'b' and c |-| 'A' = 32) implies Result
		end

	char_code: BOOLEAN
		deferred
		ensure
			(('%/0x41/').code = 65 and ('%N').code = 10 and ('%Q').code = 96) implies Result
		end

	three_way (a: INTEGER): BOOLEAN
		require
			a < 0
		deferred
		ensure
			(a.three_way_comparison (0) = -1 and a.sign = -1) implies Result
		end

	narrow (a: INTEGER): BOOLEAN
		require
			a = 300
		deferred
		ensure
			(a.to_integer_8 = 44) implies Result
		end

	set_bits (a: NATURAL_8): BOOLEAN
		require
			a = 0
		deferred
		ensure
			(a.set_bit (True, 7) = 128 and a.bit_not = 255) implies Result
		end

	implies_assoc (a, b: BOOLEAN): BOOLEAN
		require
			not a and not b
		deferred
		ensure
			(not (a implies a implies b)) implies Result
		end

	xor_prec (a: BOOLEAN): BOOLEAN
		require
			a
		deferred
		ensure
			(not (a or a xor a)) implies Result
		end

	int_div (a: INTEGER): BOOLEAN
		require
			a = 1
		deferred
		ensure
			(a / 2 = 0.5) implies Result
		end

	nat_gap (a, b: NATURAL): NATURAL
		deferred
		ensure
			Result = a.max (b) - a.min (b)
		end

	nat_dec (a: NATURAL): NATURAL
		deferred
		ensure
			Result = a - 1
		end

	bool_int (a: INTEGER): BOOLEAN
		require
			a = 2
		deferred
		ensure
			(a.to_boolean.to_integer = 1) implies Result
		end

	real_tilde (a: INTEGER; b: INTEGER_64): BOOLEAN
		require
			a = 1 and b = 1
		deferred
		ensure
			(a = b and a ~ b) implies Result
		end

feature {ANY}



end
