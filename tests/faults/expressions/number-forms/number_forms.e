note
	model: level

deferred class NUMBER_FORMS

feature

	level: INTEGER

	hex_eight: INTEGER
		deferred
		ensure
			fact: ({INTEGER_8} 0xFF = -1) implies Result = 0
		end

	hex_thirty_two: INTEGER
		deferred
		ensure
			fact: ({INTEGER_32} 0xFFFFFFFF < 0) implies Result = 0
		end

	hex_constant: INTEGER
		deferred
		ensure
			fact: (all_bits = -1) implies Result = 0
		end

	hex_argument: INTEGER
		deferred
		ensure
			fact: (neg (0x80000000)) implies Result = 0
		end

	hex_mask (i: INTEGER): INTEGER
		require
			i < 0
		deferred
		ensure
			fact: ((i & sign_bit) = sign_bit) implies Result = 0
		end

	binary: INTEGER
		deferred
		ensure
			fact: (0b101 + 0c17 + 1_000 = 1020) implies Result = 0
		end

	power_right: INTEGER
		deferred
		ensure
			fact: (2 ^ 1 ^ 2 = 2) implies Result = 0
		end

	power_minus (x: INTEGER): INTEGER
		require
			x = 3
		deferred
		ensure
			fact: (- x ^ 2 = 9) implies Result = 0
		end

	shift_binds: INTEGER
		deferred
		ensure
			fact: (1 + 1 |<< 2 = 5) implies Result = 0
		end

	and_binds: INTEGER
		deferred
		ensure
			fact: (2 * 3 & 1 = 2) implies Result = 0
		end

	implies_left (a, b: BOOLEAN): INTEGER
		deferred
		ensure
			fact: (a implies b implies a) implies Result = 0
		end

	small_shift (n: NATURAL_8): INTEGER
		require
			n = 255
		deferred
		ensure
			fact: (n |<< 4 = 240) implies Result = 0
		end

	small_not (n: NATURAL_8): INTEGER
		deferred
		ensure
			fact: (n.bit_not + n = 255) implies Result = 0
		end

	balanced (n: NATURAL_8; i: INTEGER): INTEGER
		require
			n = 200 and i = 100
		deferred
		ensure
			fact: ((n + i) |<< 1 = 600) implies Result = 0
		end

	balanced_literal (n: INTEGER_64): INTEGER
		require
			n = 1
		deferred
		ensure
			fact: ((1 + n) |<< 40 > 0) implies Result = 0
		end

	literal_shift: INTEGER
		deferred
		ensure
			fact: ((1 |<< 31) < 0) implies Result = 0
		end

	small_literal (n: NATURAL_8): INTEGER
		require
			n = 1
		deferred
		ensure
			fact: ((n + 1).bit_not = 253) implies Result = 0
		end

	literal_left (n: NATURAL_32): INTEGER
		require
			n = 1
		deferred
		ensure
			fact: ((n | 2).bit_not = 4294967292) implies Result = 0
		end

	remainder: INTEGER
		deferred
		ensure
			fact: (-7 \\ 2 = -1 and 7 \\ -2 = 1 and -7 // 2 = -3) implies Result = 0
		end

	rounds: INTEGER
		deferred
		ensure
			fact: ((-2.5).rounded = -3 and (-2.5).floor = -3 and (-2.5).ceiling = -2) implies Result = 0
		end

	three_way (a, b: INTEGER): INTEGER
		deferred
		ensure
			fact: (a.three_way_comparison (b) = (a - b).sign or a.abs > 1000 or b.abs > 1000) implies Result = 0
		end

	real_forms: INTEGER
		deferred
		ensure
			fact: (.5 + 1. + 1.5e1 = 16.5) implies Result = 0
		end

	neg_hash: INTEGER
		deferred
		ensure
			fact: ((-1).hash_code = 2147483647) implies Result = 0
		end

	char_forms: INTEGER
		deferred
		ensure
			fact: ('%/65/' = 'A' and '%/0x41/' = 'A' and '%(' = '[' and '%Q' = '`') implies Result = 0
		end

	boxed_sizes: INTEGER
		deferred
		ensure
			fact: (not same (1, {INTEGER_64} 1)) implies Result = 0
		end

	boxed_sum (n: NATURAL_8): INTEGER
		require
			n = 1
		deferred
		ensure
			fact: (attached {NATURAL_8} (n + 1)) implies Result = 0
		end

	boxed_quotient (n: INTEGER): INTEGER
		deferred
		ensure
			fact: (attached {REAL_64} (n / 2)) implies Result = 0
		end

	boxed_real (x: REAL_32): INTEGER
		deferred
		ensure
			fact: (attached {REAL_32} (x * 2)) implies Result = 0
		end

	boxed_mixed (x: REAL_32; n: INTEGER): INTEGER
		deferred
		ensure
			fact: (attached {REAL_32} (n * x)) implies Result = 0
		end

	boxed_abs (x: INTEGER_16): INTEGER
		require
			x = 1
		deferred
		ensure
			fact: (attached {INTEGER_16} x.abs) implies Result = 0
		end

	boxed_max (x: INTEGER_64): INTEGER
		deferred
		ensure
			fact: (attached {INTEGER_64} x.max (1)) implies Result = 0
		end

	choice_width (b: BOOLEAN; x, y: NATURAL_8): INTEGER
		deferred
		ensure
			fact: ((if b then x else y end).bit_not <= 255) implies Result = 0
		end

	bool_int (b: BOOLEAN): INTEGER
		deferred
		ensure
			fact: (b.to_integer.to_boolean = b) implies Result = 0
		end

	big_natural (n: NATURAL_64): INTEGER
		require
			n = 18446744073709551615
		deferred
		ensure
			fact: (n.as_integer_64 = -1) implies Result = 0
		end

feature {NONE}

	pos (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (i > 0)
		end

	neg (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (i < 0)
		end

	holds (p: PREDICATE [INTEGER]; i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (p.item ([i]))
		end

	above (a, b: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (a > b)
		end

	half (x: REAL_64; y: INTEGER): REAL_64
		deferred
		ensure
			Result = (x / 2 + y)
		end

	wide (s: STRING_32; i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (s.is_string_32)
		end

	first_of (t: TUPLE [a: INTEGER]): INTEGER
		deferred
		ensure
			Result = (t.a)
		end

	is_tuple (x: ANY): BOOLEAN
		deferred
		ensure
			Result = (attached {TUPLE [INTEGER]} x)
		end

	same (a, b: ANY): BOOLEAN
		deferred
		ensure
			Result = (a ~ b)
		end

	all_bits: INTEGER = 0xFFFFFFFF

	sign_bit: INTEGER = 0x80000000

end
