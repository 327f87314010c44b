note
	model: sequence

deferred class READABLE_STRING_GENERAL

inherit
	BUILT_IN_NUMERAL

feature

	is_string_8: BOOLEAN
		deferred
		ensure
			Result = (attached {READABLE_STRING_8} Current)
		end

	is_string_32: BOOLEAN
		deferred
		ensure
			Result = (not is_string_8)
		end

	is_immutable: BOOLEAN
		deferred
		ensure
			Result = (attached {IMMUTABLE_STRING_GENERAL} Current)
		end

	is_valid_as_string_8: BOOLEAN
		deferred
		ensure
			Result = (is_string_8 or else across sequence is c all c.natural_32_code <= 255 end)
		end

	valid_code (c: NATURAL_32): BOOLEAN
		deferred
		ensure
			Result = (is_string_8 implies c <= 255)
		end

	substring (first, last: INTEGER): like Current
		deferred
		ensure
			Result.sequence = if 1 <= first and last <= count then sequence.interval (first, last) else
				sequence.front (0) end
		end

	head (n: INTEGER): like Current
		require
			n >= 0
		deferred
		ensure
			Result.sequence = sequence.front (n)
		end

	tail (n: INTEGER): like Current
		require
			n >= 0
		deferred
		ensure
			Result.sequence = sequence.tail (count - n + 1)
		end

	plus alias "+" (other: READABLE_STRING_GENERAL): like Current
		note
			status: fresh
		require
			accepts (other)
		deferred
		ensure
			Result.sequence = sequence + other.sequence
		end

	as_lower: like Current
		note
			status: fresh
		deferred
		ensure
			Result.sequence = lowered
		end

	as_upper: like Current
		note
			status: fresh
		deferred
		ensure
			Result.sequence = raised
		end

	split (separator: CHARACTER_32): LIST [like Current]
		note
			status: fresh, fresh_items
		deferred
		ensure
			Result.count = occurrences (separator) + 1
			not Result.object_comparison
			not has (separator) implies Result.first.sequence = sequence
			witness_of_new_parts: False
		end

	to_string_8: STRING_8
		require
			is_valid_as_string_8
		deferred
		ensure
			Result.sequence = sequence
			attached {STRING_8} Current implies Result = Current
		end

	as_string_8: STRING_8
			-- A character that does not fit becomes the null character.
		deferred
		ensure
			Result.sequence = if is_string_8 then sequence else
				sequence.mapped (agent (c: CHARACTER_32): CHARACTER_32 do Result := if c.is_character_8 then c else
				(0).as_character_32 end end) end
			attached {STRING_8} Current implies Result = Current
		end

	as_string_32, to_string_32: STRING_32
		deferred
		ensure
			Result.sequence = sequence
			attached {STRING_32} Current implies Result = Current
		end

	out: STRING
			-- UTF-8, for a 32-bit string.
		note
			status: fresh
		deferred
		ensure then
			is_own_encoding implies Result.sequence = sequence
			not is_own_encoding implies Result.count > count
			witness: is_own_encoding or else (count = 1 and code (1) <= 2047 and Result.count = 2 and
				Result.code (1) = 192 + code (1) // 64 and Result.code (2) = 128 + code (1) \\ 64)
		end

feature {NONE}

	make (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = create {MML_SEQUENCE [CHARACTER_32]}
		end

	make_empty
		deferred
		ensure
			sequence = create {MML_SEQUENCE [CHARACTER_32]}
		end

	accepts (other: READABLE_STRING_GENERAL): BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (other /= Void and then (is_string_8 implies other.is_valid_as_string_8))
		end

	raised: MML_SEQUENCE [CHARACTER_32]
			-- An 8-bit string keeps the two letters whose capitals it cannot hold.
		note
			status: internal
		deferred
		ensure
			Result = sequence.mapped (agent (c: CHARACTER_32): CHARACTER_32 do Result := if is_string_8 and
				(c.natural_32_code = 181 or c.natural_32_code = 255) then c else c.as_upper end end)
		end

	is_own_encoding: BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (is_string_8 or else across sequence is c all c.natural_32_code <= 127 end)
		end

end
