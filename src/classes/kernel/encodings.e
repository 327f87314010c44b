expanded class UTF_CONVERTER
	-- Only UTF-8.

feature

	utf_8_bom_to_string_8: STRING_8 = "%/239/%/187/%/191/"

feature -- Encoding

	utf_32_string_to_utf_8_string_8 (s: READABLE_STRING_GENERAL): STRING_8
		do
			create Result.make (s.count)
			utf_32_string_into_utf_8_string_8 (s, Result)
		end

	string_32_to_utf_8_string_8 (s: READABLE_STRING_32): STRING_8
		do
			Result := utf_32_string_to_utf_8_string_8 (s)
		end

	utf_32_string_into_utf_8_string_8 (s: READABLE_STRING_GENERAL; bytes: STRING_8)
		do
			across 1 |..| s.count is i loop
				utf_32_code_into_utf_8_string_8 (s.code (i), bytes)
			end
		end

	string_32_into_utf_8_string_8 (s: READABLE_STRING_32; bytes: STRING_8)
		do
			utf_32_string_into_utf_8_string_8 (s, bytes)
		end

	utf_32_code_into_utf_8_string_8 (c: NATURAL_32; bytes: STRING_8)
		local
			rest: INTEGER
		do
			if c < 0x80 then
				bytes.extend (c.to_character_8)
			else
				rest := if c < 0x800 then 1 elseif c < 0x10000 then 2 else 3 end
				bytes.extend ((((0xFF80 |>> rest) | (c |>> (6 * rest)).as_integer_32) & 0xFF).to_character_8)
				across 1 |..| rest is k loop
					bytes.extend ((0x80 | ((c |>> (6 * (rest - k))).as_integer_32 & 0x3F)).to_character_8)
				end
			end
		end

	utf_8_bytes_count (s: READABLE_STRING_GENERAL; first, last: INTEGER): INTEGER
		require
			start_position_big_enough: first >= 1
			end_position_big_enough: first <= last + 1
			end_pos_small_enough: last <= s.count
		do
			Result := utf_32_string_to_utf_8_string_8 (s.substring (first, last)).count
		end

feature -- Decoding

	utf_8_string_8_to_string_32 (s: READABLE_STRING_8): STRING_32
		do
			create Result.make (s.count)
			utf_8_string_8_into_string_32 (s, Result)
		end

	utf_8_string_8_into_string_32 (s: READABLE_STRING_8; text: STRING_32)
		local
			i, rest, value: INTEGER
		do
			from i := 1 until i > s.count loop
				rest := continuation_count (s.item_code (i))
				if i + rest <= s.count and s.item_code (i) < 0xF8 then
					value := s.item_code (i) & (if rest = 0 then 0x7F else 0x3F |>> rest end)
					across 1 |..| rest is k loop
						value := (value |<< 6) | (s.item_code (i + k) & 0x3F)
					end
					text.extend (value.to_character_32)
				end
				i := i + rest + 1
			end
		end

	is_valid_utf_8_string_8 (s: READABLE_STRING_8): BOOLEAN
		local
			text: STRING_32
		do
			text := utf_8_string_8_to_string_32 (s)
			Result := utf_32_string_to_utf_8_string_8 (text).same_string (s)
		end

feature {NONE}

	continuation_count (lead: INTEGER): INTEGER
		do
			Result := if lead < 0x80 or lead >= 0xF8 then 0 elseif lead < 0xE0 then 1 elseif lead < 0xF0 then 2 else 3 end
		end

end
