note
	kernel: core

deferred class BUILT_IN_VALUE

inherit
	HASHABLE

feature

	item, to_reference: like Current
		do
			Result := Current
		end

	out: STRING
		note
			primitive: out
		external
			"built_in"
		end

	is_equal (other: like Current): BOOLEAN
		note
			primitive: standard_is_equal
		external
			"built_in"
		end

	hash_code: INTEGER
		note
			primitive: hash_code
		external
			"built_in"
		end

end

note
	kernel: core

deferred class BUILT_IN_ORDERED_VALUE

inherit
	BUILT_IN_VALUE
	COMPARABLE
		undefine
			is_equal
		end

feature

	is_less alias "<" (other: like Current): BOOLEAN
		note
			primitive: less
		external
			"built_in"
		end

	is_less_equal alias "<=" alias "≤" (other: like Current): BOOLEAN
		note
			primitive: at_most
		external
			"built_in"
		end

	is_greater alias ">" (other: like Current): BOOLEAN
		note
			primitive: greater
		external
			"built_in"
		end

	is_greater_equal alias ">=" alias "≥" (other: like Current): BOOLEAN
		note
			primitive: at_least
		external
			"built_in"
		end

end

note
	kernel: core

deferred class BUILT_IN_NUMBER

inherit
	BUILT_IN_ORDERED_VALUE
	NUMERIC
		rename
			quotient as numeric_quotient alias "|/|"
		end

feature

	plus alias "+" (other: like Current): like Current
		note
			primitive: plus
		external
			"built_in"
		end

	minus alias "-" alias "−" (other: like Current): like Current
		note
			primitive: minus
		external
			"built_in"
		end

	product alias "*" alias "×" (other: like Current): like Current
		note
			primitive: times
		external
			"built_in"
		end

	numeric_quotient alias "|/|" (other: like Current): like Current
		note
			primitive: quotient
		external
			"built_in"
		end

	power alias "^" (other: REAL_64): REAL_64
		note
			primitive: power
		external
			"built_in"
		end

	identity alias "+": like Current
		do
			Result := Current
		end

	opposite alias "-" alias "−": like Current
		note
			primitive: negate
		external
			"built_in"
		end

	zero: like Current
		do
		end

	one: like Current
			-- A sum has the type of its left side.
		do
			Result := zero + 1
		end

	min alias "∧" (other: like Current): like Current
		note
			primitive: min
		external
			"built_in"
		end

	max alias "∨" (other: like Current): like Current
		note
			primitive: max
		external
			"built_in"
		end

	abs: like Current
		do
			Result := if Current < zero then -Current else Current end
		end

	sign: INTEGER
		do
			Result := three_way_comparison (zero)
		end

	divisible (other: like Current): BOOLEAN
		do
			Result := other /= zero
		end

	exponentiable (other: NUMERIC): BOOLEAN
		do
			Result := True
		end

	to_real, to_real_32, truncated_to_real: REAL_32
		note
			primitive: convert
		external
			"built_in"
		end

	to_double, to_real_64: REAL_64
		note
			primitive: convert
		external
			"built_in"
		end

end

note
	kernel: core

deferred class BUILT_IN_INTEGER

inherit
	BUILT_IN_NUMBER

feature -- Arithmetic

	quotient alias "/" alias "÷" (other: like Current): REAL_64
		note
			primitive: divide
		external
			"built_in"
		end

	integer_quotient alias "//" (other: like Current): like Current
		note
			primitive: quotient
		external
			"built_in"
		end

	integer_remainder alias "\\" (other: like Current): like Current
		note
			primitive: remainder
		external
			"built_in"
		end

	interval alias "|..|" (other: INTEGER): INTEGER_INTERVAL
		note
			built_in: interval
		do
			create Result.make (to_integer_32, other)
		end

feature -- Bits

	bit_and alias "&" alias "⊗" (other: like Current): like Current
		note
			primitive: bit_and
		external
			"built_in"
		end

	bit_or alias "|" alias "⦶" (other: like Current): like Current
		note
			primitive: bit_or
		external
			"built_in"
		end

	bit_xor alias "⊕" (other: like Current): like Current
		note
			primitive: bit_xor
		external
			"built_in"
		end

	bit_not alias "⊝": like Current
		note
			primitive: bit_not
		external
			"built_in"
		end

	bit_shift_left alias "|<<" alias "⧀" (n: INTEGER): like Current
		note
			primitive: shift_left
		external
			"built_in"
		end

	bit_shift_right alias "|>>" alias "⧁" (n: INTEGER): like Current
		note
			primitive: shift_right
		external
			"built_in"
		end

	bit_shift (n: INTEGER): like Current
		do
			Result := if n > 0 then Current |>> n else Current |<< -n end
		end

	bit_test (n: INTEGER): BOOLEAN
		do
			Result := (Current & (one |<< n)) /= zero
		end

	set_bit (is_set: BOOLEAN; n: INTEGER): like Current
		do
			Result := set_bit_with_mask (is_set, one |<< n)
		end

	set_bit_with_mask (is_set: BOOLEAN; mask: like Current): like Current
		do
			Result := if is_set then Current | mask else Current & mask.bit_not end
		end

feature -- Conversion

	as_integer_8, to_integer_8: INTEGER_8
		note
			primitive: convert
		external
			"built_in"
		end

	as_integer_16, to_integer_16: INTEGER_16
		note
			primitive: convert
		external
			"built_in"
		end

	as_integer_32, to_integer_32, to_integer: INTEGER_32
		note
			primitive: convert
		external
			"built_in"
		end

	as_integer_64, to_integer_64: INTEGER_64
		note
			primitive: convert
		external
			"built_in"
		end

	as_natural_8, to_natural_8: NATURAL_8
		note
			primitive: convert
		external
			"built_in"
		end

	as_natural_16, to_natural_16: NATURAL_16
		note
			primitive: convert
		external
			"built_in"
		end

	as_natural_32, to_natural_32: NATURAL_32
		note
			primitive: convert
		external
			"built_in"
		end

	as_natural_64, to_natural_64: NATURAL_64
		note
			primitive: convert
		external
			"built_in"
		end

	to_boolean: BOOLEAN
		do
			Result := Current /= zero
		end

	to_character_8, to_character, ascii_char: CHARACTER_8
		note
			primitive: convert
		external
			"built_in"
		end

	to_character_32: CHARACTER_32
		note
			primitive: convert
		external
			"built_in"
		end

	is_valid_character_8_code, is_valid_character_code: BOOLEAN
		do
			Result := 0 <= to_real_64 and to_real_64 <= 255
		end

	is_valid_character_32_code: BOOLEAN
		do
			Result := 0 <= to_real_64 and to_real_64 <= 4294967295.0
		end

	to_hex_string: STRING
		note
			primitive: hexadecimal
		external
			"built_in"
		end

	to_hex_character: CHARACTER
		do
			Result := to_hex_string [to_hex_string.count]
		end

end

note
	kernel: core

expanded class INTEGER_8

inherit
	BUILT_IN_INTEGER

feature

	min_value: INTEGER_8 = -128

	max_value: INTEGER_8 = 127

end

note
	kernel: core

expanded class INTEGER_16

inherit
	BUILT_IN_INTEGER

feature

	min_value: INTEGER_16 = -32768

	max_value: INTEGER_16 = 32767

end

note
	kernel: core

expanded class INTEGER_32

inherit
	BUILT_IN_INTEGER

feature

	min_value: INTEGER_32 = -2147483648

	max_value: INTEGER_32 = 2147483647

end

note
	kernel: core

expanded class INTEGER_64

inherit
	BUILT_IN_INTEGER

feature

	min_value: INTEGER_64 = -9223372036854775808

	max_value: INTEGER_64 = 9223372036854775807

end

note
	kernel: core

expanded class NATURAL_8

inherit
	BUILT_IN_INTEGER

feature

	min_value: NATURAL_8 = 0

	max_value: NATURAL_8 = 255

end

note
	kernel: core

expanded class NATURAL_16

inherit
	BUILT_IN_INTEGER

feature

	min_value: NATURAL_16 = 0

	max_value: NATURAL_16 = 65535

end

note
	kernel: core

expanded class NATURAL_32

inherit
	BUILT_IN_INTEGER

feature

	min_value: NATURAL_32 = 0

	max_value: NATURAL_32 = 4294967295

end

note
	kernel: core

expanded class NATURAL_64

inherit
	BUILT_IN_INTEGER

feature

	min_value: NATURAL_64 = 0

	max_value: NATURAL_64 = 18446744073709551615

end
