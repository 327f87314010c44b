deferred class BUILT_IN_NUMERAL
	-- A string read as a number. Only short plain numerals are known exactly, so counterexamples keep to those and
	-- to strings that are clearly no numbers.

inherit
	BUILT_IN_TEXT

feature

	is_number_sequence: BOOLEAN
		deferred
		ensure
			is_plain_numeral implies Result
			Result implies not is_empty and then (sequence.last.is_digit or sequence.last = ' ')
			witness: not has (' ') and not has ('+') and (Result implies is_plain_numeral)
		end

	is_integer_8: BOOLEAN
		deferred
		ensure
			Result = (is_number_sequence and -128 <= number and number <= 127)
		end

	is_integer_16: BOOLEAN
		deferred
		ensure
			Result = (is_number_sequence and -32768 <= number and number <= 32767)
		end

	is_integer, is_integer_32: BOOLEAN
		deferred
		ensure
			Result = (is_number_sequence and -2147483648 <= number and number <= 2147483647)
		end

	is_natural_8: BOOLEAN
		deferred
		ensure
			Result = (is_number_sequence and 0 <= number and number <= 255)
		end

	is_natural_16: BOOLEAN
		deferred
		ensure
			Result = (is_number_sequence and 0 <= number and number <= 65535)
		end

	is_natural, is_natural_32: BOOLEAN
		deferred
		ensure
			Result = (is_number_sequence and 0 <= number and number <= 4294967295)
		end

	is_integer_64: BOOLEAN
		deferred
		ensure
			Result = (is_number_sequence and not exceeds_integer_64)
		end

	is_natural_64: BOOLEAN
		deferred
		ensure
			Result = (is_number_sequence and number >= 0 and not (exceeds_integer_64 and exceeds_natural_64))
		end

	to_integer_8: INTEGER_8
		require
			is_integer_8
		deferred
		ensure
			Result = number
		end

	to_integer_16: INTEGER_16
		require
			is_integer_16
		deferred
		ensure
			Result = number
		end

	to_integer, to_integer_32: INTEGER_32
		require
			is_integer_32
		deferred
		ensure
			Result = number
		end

	to_integer_64: INTEGER_64
		require
			is_integer_64
		deferred
		ensure
			Result = number
		end

	to_natural_8: NATURAL_8
		require
			is_natural_8
		deferred
		ensure
			Result = number
		end

	to_natural_16: NATURAL_16
		require
			is_natural_16
		deferred
		ensure
			Result = number
		end

	to_natural, to_natural_32: NATURAL_32
		require
			is_natural_32
		deferred
		ensure
			Result = number
		end

	to_natural_64: NATURAL_64
		require
			is_natural_64
		deferred
		ensure
			is_integer_64 and number >= 0 implies Result = number
		end

	is_real_sequence: BOOLEAN
		deferred
		ensure
			is_plain_numeral implies Result
			Result implies not is_empty
			witness: is_plain_numeral or (not Result and
				(is_empty or else ('a' <= sequence.first and sequence.first <= 'd')))
		end

	is_real, is_real_32, is_double, is_real_64: BOOLEAN
		deferred
		ensure
			Result = is_real_sequence
		end

	to_double, to_real_64: REAL_64
		require
			is_double
		deferred
		ensure
			is_plain_numeral and is_integer implies Result = number
		end

	to_real, to_real_32: REAL_32
		require
			is_real
		deferred
		ensure
			Result = to_double.truncated_to_real
		end

	is_boolean: BOOLEAN
		deferred
		ensure
			Result = (lowered = ("true").sequence or lowered = ("false").sequence)
		end

	to_boolean: BOOLEAN
		require
			is_boolean
		deferred
		ensure
			Result = (count = 4)
		end

feature {NONE}

	is_plain_numeral: BOOLEAN
			-- Digits, perhaps after a minus sign.
		note
			status: internal
		deferred
		ensure
			Result = (not is_empty and then sequence.last.is_digit and then across 1 |..| count is i all
				sequence [i].is_digit or (i = 1 and sequence [i] = '-') end)
		end

	number: INTEGER_64
			-- The value of a numeral, or the nearest that fits.
		note
			status: internal
		deferred
		ensure
			count <= 4 and is_plain_numeral implies Result = if sequence.first = '-' then - last_digits else
				last_digits end
			witness: is_number_sequence implies count <= 4
		end

	exceeds_integer_64, exceeds_natural_64: BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result implies count >= 19 and number.abs >= 9223372036854775807
		end

	last_digits: INTEGER_64
		note
			status: internal
		deferred
		ensure
			Result = 1000 * digit_from_end (4) + 100 * digit_from_end (3) + 10 * digit_from_end (2) +
				digit_from_end (1)
		end

	digit_from_end (i: INTEGER): INTEGER_64
		note
			status: internal
		deferred
		ensure
			Result = (code_from_end (i) - 48).max (0)
		end

end
