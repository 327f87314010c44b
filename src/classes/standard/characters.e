deferred class BUILT_IN_CHARACTER
	-- Both sizes classify the first 256 codes alike.

inherit
	BUILT_IN_ORDERED_VALUE

feature

	natural_32_code: NATURAL_32
		note
			built_in: same_value
		external
			"built_in"
		end

	to_character_32: CHARACTER_32
		note
			built_in: same_value
		external
			"built_in"
		end

	hash_code: INTEGER
		deferred
		ensure then
			Result = natural_32_code.hash_code
		end

	is_digit: BOOLEAN
		deferred
		ensure
			Result = is_in (48, 57)
		end

	to_hexa_digit: NATURAL_8
		require
			is_hexa_digit
		deferred
		ensure
			is_latin_hexa_digit implies Result = natural_32_code - (if is_digit then 48 elseif is_in (65, 70) then
				55 else 87 end)
			Result <= 15
		end

	is_hexa_digit: BOOLEAN
		deferred
		end

feature {NONE}

	is_in (low, high: INTEGER): BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (low <= natural_32_code and natural_32_code <= high)
		end

	is_latin_upper: BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (is_in (65, 90) or is_in (192, 214) or is_in (216, 222))
		end

	has_latin_upper: BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (is_in (97, 122) or is_in (224, 246) or is_in (248, 254))
		end

	is_latin_lower: BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (is_in (97, 122) or natural_32_code = 181 or is_in (223, 246) or is_in (248, 255))
		end

	is_latin_hexa_digit: BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (is_digit or is_in (65, 70) or is_in (97, 102))
		end

	is_latin_space: BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (is_in (9, 13) or is_in (28, 32) or natural_32_code = 133 or natural_32_code = 160)
		end

	is_latin_punctuation: BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (is_in (33, 47) or is_in (58, 64) or is_in (91, 96) or is_in (123, 126) or is_in (161, 161) or
				is_in (167, 167) or is_in (171, 171) or is_in (182, 183) or is_in (187, 187) or is_in (191, 191))
		end

	is_latin_control: BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (is_in (0, 31) or is_in (127, 159))
		end

end

expanded class CHARACTER_8

inherit
	BUILT_IN_CHARACTER

feature

	min_value: INTEGER = 0

	max_value: INTEGER = 255

	max_ascii_value: INTEGER = 127

	code: INTEGER
		note
			built_in: same_value
		external
			"built_in"
		end

	to_character_8: CHARACTER_8
		note
			built_in: same_value
		external
			"built_in"
		end

	plus alias "+" (n: INTEGER): CHARACTER_8
		require
			(code + n).is_valid_character_8_code
		deferred
		ensure
			Result = (code + n).as_character_8
		end

	minus alias "-" alias "−" (n: INTEGER): CHARACTER_8
		require
			(code - n).is_valid_character_8_code
		deferred
		ensure
			Result = (code - n).as_character_8
		end

	difference alias "|-|" (other: CHARACTER_8): INTEGER
		deferred
		ensure
			Result = code - other.code
		end

	next: CHARACTER_8
		require
			code < 255
		deferred
		ensure
			Result = Current + 1
		end

	previous: CHARACTER_8
		require
			code > 0
		deferred
		ensure
			Result = Current - 1
		end

	as_lower, lower: CHARACTER_8
		deferred
		ensure
			Result = if is_upper then (code + 32).as_character_8 else Current end
		end

	as_upper, upper: CHARACTER_8
		deferred
		ensure
			Result = if has_latin_upper then (code - 32).as_character_8 else Current end
		end

	is_upper: BOOLEAN
		deferred
		ensure
			Result = is_latin_upper
		end

	is_lower: BOOLEAN
		deferred
		ensure
			Result = is_latin_lower
		end

	is_space: BOOLEAN
		deferred
		ensure
			Result = is_latin_space
		end

	is_punctuation: BOOLEAN
		deferred
		ensure
			Result = is_latin_punctuation
		end

	is_control: BOOLEAN
		deferred
		ensure
			Result = is_latin_control
		end

	is_hexa_digit: BOOLEAN
		deferred
		ensure then
			Result = is_latin_hexa_digit
		end

	is_alpha: BOOLEAN
		deferred
		ensure
			Result = (is_upper or is_lower)
		end

	is_alpha_numeric: BOOLEAN
		deferred
		ensure
			Result = (is_alpha or is_digit)
		end

	is_graph: BOOLEAN
		deferred
		ensure
			Result = (is_alpha_numeric or is_punctuation)
		end

	is_printable: BOOLEAN
		deferred
		ensure
			Result = (is_graph or code = 32 or code = 133 or code = 160)
		end

	out: STRING
		note
			status: fresh
		deferred
		ensure then
			Result.sequence = <<Current>>
		end

end
