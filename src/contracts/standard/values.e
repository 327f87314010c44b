-- The operators of these classes, `min', `max' and `code' are built in.

expanded class BOOLEAN

feature

	to_integer: INTEGER
		deferred
		ensure
			Result = if Current then 1 else 0 end
		end

end

expanded class INTEGER

inherit
	HASHABLE

feature

	abs: INTEGER
		deferred
		ensure
			Result = Current.max (- Current)
		end

	sign: INTEGER
		deferred
		ensure
			Result = if Current < 0 then -1 elseif Current > 0 then 1 else 0 end
		end

	divisible (other: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (other /= 0)
		end

	to_integer, to_integer_32, to_integer_64, as_integer_32, as_integer_64: INTEGER
		deferred
		ensure
			Result = Current
		end

	to_natural_32, to_natural_64, as_natural_32, as_natural_64: NATURAL
		require
			Current >= 0
		deferred
		ensure
			Result = Current
		end

	to_real, to_double, to_real_32, to_real_64: REAL
		deferred
		ensure
			Result = Current
		end

	to_boolean: BOOLEAN
		deferred
		ensure
			Result = (Current /= 0)
		end

end

expanded class REAL

inherit
	HASHABLE

feature

	abs: REAL
		deferred
		ensure
			Result = Current.max (- Current)
		end

	floor: INTEGER
		deferred
		ensure
			Result <= Current and Current < Result + 1
		end

	ceiling: INTEGER
		deferred
		ensure
			Result = - (- Current).floor
		end

	truncated_to_integer: INTEGER
		deferred
		ensure
			Result = if Current < 0 then ceiling else floor end
		end

	to_double, to_real_64, truncated_to_real: REAL
		deferred
		ensure
			Result = Current
		end

end

expanded class CHARACTER

inherit
	HASHABLE

feature

	is_digit: BOOLEAN
		deferred
		ensure
			Result = ('0' <= Current and Current <= '9')
		end

	is_space, is_alpha, is_alpha_numeric, is_lower, is_upper, is_punctuation: BOOLEAN

	lower, upper, as_lower, as_upper: CHARACTER

	to_character_8, to_character_32: CHARACTER
		deferred
		ensure
			Result = Current
		end

end

note
	model: sequence

class STRING

inherit
	COMPARABLE
	HASHABLE

feature

	sequence: MML_SEQUENCE [CHARACTER]

	count: INTEGER
		deferred
		ensure
			Result = sequence.count
		end

	is_empty: BOOLEAN
		deferred
		ensure
			Result = sequence.is_empty
		end

	valid_index (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = sequence.domain [i]
		end

	item alias "[]", at alias "@" (i: INTEGER): CHARACTER
		require
			valid_index (i)
		deferred
		ensure
			Result = sequence [i]
		end

	has (c: CHARACTER): BOOLEAN
		deferred
		ensure
			Result = sequence.has (c)
		end

	occurrences (c: CHARACTER): INTEGER
		deferred
		ensure
			Result = sequence.occurrences (c)
		end

	is_equal, same_string, same_string_general (other: STRING): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = (sequence = other.sequence)
		end

	starts_with, starts_with_general (other: STRING): BOOLEAN
		deferred
		ensure
			Result = other.sequence.is_prefix_of (sequence)
		end

	ends_with, ends_with_general (other: STRING): BOOLEAN
		deferred
		ensure
			Result = (sequence.tail (count - other.count + 1) = other.sequence)
		end

	has_substring (other: STRING): BOOLEAN
		deferred
		ensure
			Result = across 0 |..| count is skipped some other.sequence.is_prefix_of (sequence.tail (skipped + 1)) end
		end

	substring (first, last: INTEGER): STRING
		deferred
		ensure
			Result = if 1 <= first and last <= count then sequence.interval (first, last) else sequence.front (0) end
		end

	plus alias "+" (other: STRING): STRING
		deferred
		ensure
			Result = sequence + other.sequence
		end

	string, out, to_string_8, to_string_32, as_string_8, as_string_32: STRING
		deferred
		ensure
			Result = sequence
		end

	as_lower, as_upper: STRING
		deferred
		ensure
			Result.count = count
		end

	is_case_insensitive_equal (other: STRING): BOOLEAN
		deferred
		ensure
			Result = (as_lower ~ other.as_lower)
		end

	is_integer, is_natural, is_real, is_double, is_boolean, is_whitespace: BOOLEAN

	to_integer: INTEGER

end
