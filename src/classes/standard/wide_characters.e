expanded class CHARACTER_32
	-- Beyond code 255 the Unicode tables are unknown functions. A counterexample that needs them takes a CJK
	-- ideograph, which has no case and is in none of the categories.

inherit
	BUILT_IN_CHARACTER

feature

	min_value: NATURAL_32 = 0

	max_value: NATURAL_32 = 4294967295

	max_unicode_value: NATURAL_32 = 1114109

	code: INTEGER
		note
			built_in: wrapped
		external
			"built_in"
		end

	is_character_8: BOOLEAN
		deferred
		ensure
			Result = (natural_32_code <= 255)
		end

	to_character_8: CHARACTER_8
		require
			is_character_8
		deferred
		ensure
			Result = natural_32_code.as_character_8
		end

	plus alias "+" (n: NATURAL_32): CHARACTER_32
		require
			natural_32_code + n <= max_value
		deferred
		ensure
			Result = (natural_32_code + n).as_character_32
		end

	minus alias "-" alias "−" (n: NATURAL_32): CHARACTER_32
		require
			n <= natural_32_code
		deferred
		ensure
			Result = (natural_32_code - n).as_character_32
		end

	difference alias "|-|" (other: CHARACTER_32): INTEGER_64
		deferred
		ensure
			Result = natural_32_code.to_integer_64 - other.natural_32_code.to_integer_64
		end

	next: CHARACTER_32
		require
			natural_32_code < max_value
		deferred
		ensure
			Result = Current + 1
		end

	previous: CHARACTER_32
		require
			natural_32_code > 0
		deferred
		ensure
			Result = Current - 1
		end

	as_lower, lower: CHARACTER_32
		deferred
		ensure
			Result = if is_latin_upper then (natural_32_code + 32).as_character_32 elseif is_character_8 then
				Current else wide_lower end
		end

	as_upper, upper: CHARACTER_32
			-- Two Latin-1 letters have their capitals outside it.
		deferred
		ensure
			Result = if has_latin_upper then (natural_32_code - 32).as_character_32 elseif natural_32_code = 181 then
				(924).as_character_32 elseif natural_32_code = 255 then
				(376).as_character_32 elseif is_character_8 then Current else wide_upper end
		end

	is_upper: BOOLEAN
		deferred
		ensure
			Result = if is_character_8 then is_latin_upper else is_wide_upper end
		end

	is_lower: BOOLEAN
		deferred
		ensure
			Result = if is_character_8 then is_latin_lower else is_wide_lower end
		end

	is_space: BOOLEAN
		deferred
		ensure
			Result = if is_character_8 then is_latin_space else is_wide_space end
		end

	is_punctuation: BOOLEAN
		deferred
		ensure
			Result = if is_character_8 then is_latin_punctuation else is_wide_punctuation end
		end

	is_control: BOOLEAN
		deferred
		ensure
			Result = if is_character_8 then is_latin_control else is_wide_control end
		end

	is_hexa_digit: BOOLEAN
		deferred
		ensure then
			Result = if is_character_8 then is_latin_hexa_digit else is_wide_hexa_digit end
		end

	is_unicode_digit: BOOLEAN
		deferred
		ensure
			Result = if is_character_8 then is_digit else is_wide_digit end
		end

	is_alpha: BOOLEAN
		deferred
		ensure
			Result = (is_upper or is_lower or (not is_character_8 and is_wide_title))
		end

	is_alpha_numeric: BOOLEAN
		deferred
		ensure
			Result = (is_alpha or is_unicode_digit)
		end

	out: STRING
		note
			status: fresh
		deferred
		ensure then
			Result.sequence = ("U+").sequence + natural_32_code.to_hex_string.sequence
		end

feature {NONE}

	is_ideograph: BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = is_in (19968, 40869)
		end

	wide_lower, wide_upper: CHARACTER_32
		note
			status: internal
		deferred
		ensure
			witness: is_character_8 or (is_ideograph and Result = Current)
		end

	is_wide_upper, is_wide_lower, is_wide_title, is_wide_digit, is_wide_hexa_digit: BOOLEAN
		note
			status: internal
		deferred
		ensure
			witness: is_character_8 or (is_ideograph and not Result)
		end

	is_wide_space, is_wide_punctuation, is_wide_control: BOOLEAN
		note
			status: internal
		deferred
		ensure
			witness: is_character_8 or (is_ideograph and not Result)
		end

end
