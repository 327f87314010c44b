deferred class BUILT_IN_NUMBER

inherit
	BUILT_IN_ORDERED_VALUE
	NUMERIC

feature

	zero: like Current
		deferred
		ensure then
			Result = 0
		end

	one: like Current
		deferred
		ensure then
			Result = 1
		end

	plus alias "+" (other: like Current): like Current
		note
			built_in: plus
		external
			"built_in"
		end

	minus alias "-" alias "−" (other: like Current): like Current
		note
			built_in: minus
		external
			"built_in"
		end

	product alias "*" alias "×" (other: like Current): like Current
		note
			built_in: times
		external
			"built_in"
		end

	identity alias "+": like Current
		note
			built_in: same_value
		external
			"built_in"
		end

	opposite alias "-" alias "−": like Current
		note
			built_in: negate
		external
			"built_in"
		end

	power alias "^" (other: REAL_64): REAL_64
		note
			built_in: power
		external
			"built_in"
		end

	divisible (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (other /= 0)
		end

	is_hashable: BOOLEAN
		note
			status: functional
		do
			Result := Current /= 0
		end

	sign: INTEGER
		deferred
		ensure
			Result = if Current < 0 then -1 elseif Current > 0 then 1 else 0 end
		end

	abs: like Current
		deferred
		ensure
			Result = Current.max (- Current)
		end

end

deferred class BUILT_IN_INTEGER

inherit
	BUILT_IN_NUMBER
		rename
			quotient as integer_quotient alias "//"
		end

feature

	integer_quotient alias "//" (other: like Current): like Current
		note
			built_in: quotient
		external
			"built_in"
		end

	integer_remainder alias "\\" (other: like Current): like Current
		note
			built_in: remainder
		external
			"built_in"
		end

	quotient alias "/" alias "÷" (other: like Current): REAL_64
		note
			built_in: divide
		external
			"built_in"
		end

	interval alias "|..|" (other: INTEGER): INTEGER_INTERVAL
		note
			built_in: interval
		external
			"built_in"
		end

	bit_and alias "&" alias "⊗" (other: like Current): like Current
		note
			built_in: bit_and
		external
			"built_in"
		end

	bit_or alias "|" alias "⦶" (other: like Current): like Current
		note
			built_in: bit_or
		external
			"built_in"
		end

	bit_xor alias "⊕" (other: like Current): like Current
		note
			built_in: bit_xor
		external
			"built_in"
		end

	bit_not alias "⊝": like Current
		note
			built_in: bit_not
		external
			"built_in"
		end

	bit_shift_left alias "|<<" alias "⧀" (n: INTEGER): like Current
		note
			built_in: shift_left
		external
			"built_in"
		end

	bit_shift_right alias "|>>" alias "⧁" (n: INTEGER): like Current
		note
			built_in: shift_right
		external
			"built_in"
		end

	bit_shift (n: INTEGER): like Current
		require
			n.abs < bit_count
		deferred
		ensure
			Result = if n > 0 then bit_shift_right (n) else bit_shift_left (- n) end
		end

	bit_test (n: INTEGER): BOOLEAN
		require
			0 <= n and n < bit_count
		deferred
		ensure
			Result = (bit_shift_right (n) \\ 2 /= 0)
		end

	set_bit (b: BOOLEAN; n: INTEGER): like Current
		require
			0 <= n and n < bit_count
		deferred
		ensure
			Result = set_bit_with_mask (b, one.bit_shift_left (n))
		end

	set_bit_with_mask (b: BOOLEAN; mask: like Current): like Current
		deferred
		ensure
			Result = if b then bit_or (mask) else bit_and (mask.bit_not) end
		end

	hash_code: INTEGER
			-- The low 31 bits.
		deferred
		ensure then
			Result = if 0 <= Current and Current <= 2147483647 then Current else
				(Current \\ 2147483648 + 2147483648) \\ 2147483648 end
		end

	to_boolean: BOOLEAN
		deferred
		ensure
			Result = (Current /= 0)
		end

	as_integer_8: INTEGER_8
		note
			built_in: wrapped
		external
			"built_in"
		end

	as_integer_16: INTEGER_16
		note
			built_in: wrapped
		external
			"built_in"
		end

	as_integer_32: INTEGER_32
		note
			built_in: wrapped
		external
			"built_in"
		end

	as_integer_64: INTEGER_64
		note
			built_in: wrapped
		external
			"built_in"
		end

	as_natural_8: NATURAL_8
		note
			built_in: wrapped
		external
			"built_in"
		end

	as_natural_16: NATURAL_16
		note
			built_in: wrapped
		external
			"built_in"
		end

	as_natural_32: NATURAL_32
		note
			built_in: wrapped
		external
			"built_in"
		end

	as_natural_64: NATURAL_64
		note
			built_in: wrapped
		external
			"built_in"
		end

	to_integer_8: INTEGER_8
		require
			-128 <= Current and Current <= 127
		deferred
		ensure
			Result = Current
		end

	to_integer_16: INTEGER_16
		require
			-32768 <= Current and Current <= 32767
		deferred
		ensure
			Result = Current
		end

	to_integer, to_integer_32: INTEGER_32
		require
			-2147483648 <= Current and Current <= 2147483647
		deferred
		ensure
			Result = Current
		end

	to_integer_64: INTEGER_64
		require
			Current <= 9223372036854775807
		deferred
		ensure
			Result = Current
		end

	to_natural_8: NATURAL_8
		require
			0 <= Current and Current <= 255
		deferred
		ensure
			Result = Current
		end

	to_natural_16: NATURAL_16
		require
			0 <= Current and Current <= 65535
		deferred
		ensure
			Result = Current
		end

	to_natural_32: NATURAL_32
		require
			0 <= Current and Current <= 4294967295
		deferred
		ensure
			Result = Current
		end

	to_natural_64: NATURAL_64
		require
			0 <= Current
		deferred
		ensure
			Result = Current
		end

	is_valid_character_code, is_valid_character_8_code: BOOLEAN
		deferred
		ensure
			Result = (0 <= Current and Current <= 255)
		end

	is_valid_character_32_code: BOOLEAN
		deferred
		ensure
			Result = (0 <= Current and Current <= 4294967295)
		end

	to_character, to_character_8: CHARACTER_8
		require
			is_valid_character_8_code
		deferred
		ensure
			Result = as_character_8
		end

	to_character_32: CHARACTER_32
		require
			is_valid_character_32_code
		deferred
		ensure
			Result = as_character_32
		end

	to_hex_character: CHARACTER_8
		require
			0 <= Current and Current <= 15
		deferred
		ensure
			Result = (Current + if Current <= 9 then 48 else 55 end).as_character_8
		end

	to_hex_string: STRING_8
		note
			status: fresh
		deferred
		ensure
			Result.count = bit_count // 4
			witness: 0 <= Current and Current <= 15 and Result.sequence.last = to_hex_character and
				Result.sequence.but_last.is_constant ('0')
		end

	out: STRING
		note
			status: fresh
		deferred
		ensure then
			1 <= Result.count and Result.count <= 20;
			(Result.count = 1) = (0 <= Current and Current <= 9);
			(Result [1] = '-') = (Current < 0)
			Result [Result.count].code = 48 + abs \\ 10
			witness_range: -9 <= Current and Current <= 999 and Result.count <= (if Current <= 99 then 2 else 3 end)
			witness_tens: Current >= 10 implies Result [Result.count - 1].code = 48 + Current // 10 \\ 10
			witness_hundreds: Current >= 100 implies Result.count = 3 and Result [1].code = 48 + Current // 100
		end

feature {NONE}

	bit_count: INTEGER
		note
			status: internal
		deferred
		end

	as_character_8: CHARACTER_8
		note
			status: internal
			built_in: same_value
		external
			"built_in"
		end

	as_character_32: CHARACTER_32
		note
			status: internal
			built_in: same_value
		external
			"built_in"
		end

end
