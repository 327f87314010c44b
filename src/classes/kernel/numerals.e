note
	kernel: core

deferred class BUILT_IN_NUMERAL
	-- A string read as a number, which may have blanks on both sides.

feature

	code (i: INTEGER): NATURAL_32
		deferred
		end

	count: INTEGER
		deferred
		end

	as_string_8: STRING_8
		deferred
		end

feature -- Tests

	is_number_sequence: BOOLEAN
		do
			Result := are_decimal_digits (without_sign (bare_numeral))
		end

	is_integer_8: BOOLEAN
		do
			Result := is_numeral_within ("128", "127")
		end

	is_integer_16: BOOLEAN
		do
			Result := is_numeral_within ("32768", "32767")
		end

	is_integer, is_integer_32: BOOLEAN
		do
			Result := is_numeral_within ("2147483648", "2147483647")
		end

	is_integer_64: BOOLEAN
		do
			Result := is_numeral_within ("9223372036854775808", "9223372036854775807")
		end

	is_natural_8: BOOLEAN
		do
			Result := is_numeral_within ("", "255")
		end

	is_natural_16: BOOLEAN
		do
			Result := is_numeral_within ("", "65535")
		end

	is_natural, is_natural_32: BOOLEAN
		do
			Result := is_numeral_within ("", "4294967295")
		end

	is_natural_64: BOOLEAN
		do
			Result := is_numeral_within ("", "18446744073709551615")
		end

	is_real_sequence, is_real, is_real_32, is_double, is_real_64: BOOLEAN
		local
			mantissa: STRING_8
			mark: INTEGER
		do
			mantissa := without_sign (bare_real)
			mark := mantissa.index_of ('e', 1)
			Result := mark = 0 or else are_decimal_digits (without_sign (mantissa.tail (mantissa.count - mark)))
			if mark > 0 then
				mantissa.keep_head (mark - 1)
			end
			mantissa.prune ('.')
			Result := Result and are_decimal_digits (mantissa)
		end

	is_boolean: BOOLEAN
		do
			Result := as_string_8.as_lower ~ "true" or as_string_8.as_lower ~ "false"
		end

feature -- Values

	to_integer_8: INTEGER_8
		require
			is_integer_8: is_integer_8
		do
			Result := numeral_bits.as_integer_8
		end

	to_integer_16: INTEGER_16
		require
			is_integer_16: is_integer_16
		do
			Result := numeral_bits.as_integer_16
		end

	to_integer, to_integer_32: INTEGER_32
		require
			is_integer: is_integer_32
		do
			Result := numeral_bits.as_integer_32
		end

	to_integer_64: INTEGER_64
		require
			is_integer_64: is_integer_64
		do
			Result := numeral_bits
		end

	to_natural_8: NATURAL_8
		require
			is_natural_8: is_natural_8
		do
			Result := numeral_bits.as_natural_8
		end

	to_natural_16: NATURAL_16
		require
			is_natural_16: is_natural_16
		do
			Result := numeral_bits.as_natural_16
		end

	to_natural, to_natural_32: NATURAL_32
		require
			is_natural: is_natural_32
		do
			Result := numeral_bits.as_natural_32
		end

	to_natural_64: NATURAL_64
		require
			is_natural_64: is_natural_64
		do
			Result := numeral_bits.as_natural_64
		end

	to_real, to_real_32: REAL_32
		require
			represents_a_real: is_real
		do
			Result := to_double.truncated_to_real
		end

	to_double, to_real_64: REAL_64
		require
			represents_a_double: is_double
		do
			Result := bare_real.parsed_real
		end

	to_boolean: BOOLEAN
		require
			is_boolean: is_boolean
		do
			Result := count = 4
		end

feature {BUILT_IN_NUMERAL}

	parsed_real: REAL_64
		note
			primitive: parse_real
		external
			"built_in"
		end

feature {NONE}

	bare_numeral: STRING_8
		do
			create Result.make_from_string (as_string_8)
			Result.prune_all_leading (' ')
			Result.prune_all_trailing (' ')
		end

	bare_real: STRING_8
			-- As in EiffelBase, a whole number may end with an exponent that has no digits.
		local
			mark: INTEGER
		do
			Result := bare_numeral.as_lower
			mark := Result.index_of ('e', 1)
			if mark > 0 and then not Result.has ('.') and then code (count) /= 32 then
				if without_sign (Result.tail (Result.count - mark)).is_empty then
					Result.keep_head (mark - 1)
				end
			end
		end

	without_sign (text: STRING_8): STRING_8
		do
			Result := if text.count > 0 and then (text [1] = '-' or text [1] = '+') then text.substring (2, text.count) else text end
		end

	are_decimal_digits (text: STRING_8): BOOLEAN
		do
			Result := text.count > 0 and across 1 |..| text.count is i all text [i].is_digit end
		end

	is_numeral_within (below, above: STRING_8): BOOLEAN
			-- The limits are magnitudes with no leading zero, so that of zero is empty.
		local
			text, limit: STRING_8
		do
			text := bare_numeral
			limit := if text.count > 0 and then text [1] = '-' then below else above end
			text := without_sign (text)
			if are_decimal_digits (text) then
				text.prune_all_leading ('0')
				Result := text.count < limit.count or else (text.count = limit.count and text <= limit)
			end
		end

	numeral_bits: INTEGER_64
		local
			is_negative: BOOLEAN
			c: INTEGER
		do
			across 1 |..| count is i loop
				c := code (i).as_integer_32
				if 48 <= c and c <= 57 then
					Result := Result.bit_shift_left (3) + Result.bit_shift_left (1) + (c - 48)
				elseif c = 45 then
					is_negative := True
				end
			end
			Result := if is_negative then -Result else Result end
		end

end
