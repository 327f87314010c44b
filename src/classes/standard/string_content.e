note
	model: sequence

deferred class BUILT_IN_TEXT
	-- What READABLE_STRING_GENERAL has for searching and comparing.

inherit
	COMPARABLE
	HASHABLE

feature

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

	item alias "[]" (i: INTEGER): CHARACTER_32
		require
			valid_index (i)
		deferred
		ensure
			Result = sequence [i]
		end

	code (i: INTEGER): NATURAL_32
		require
			valid_index (i)
		deferred
		ensure
			Result = sequence [i].natural_32_code
		end

	has (c: CHARACTER_32): BOOLEAN
		deferred
		ensure
			Result = sequence.has (c)
		end

	has_code (c: NATURAL_32): BOOLEAN
		deferred
		ensure
			Result = sequence.has (c.as_character_32)
		end

	occurrences (c: CHARACTER_32): INTEGER
		deferred
		ensure
			Result = sequence.occurrences (c)
		end

	index_of (c: CHARACTER_32; start: INTEGER): INTEGER
		require
			1 <= start and start <= count + 1
		deferred
		ensure
			Result = if sequence.tail (start).has (c) then start - 1 + sequence.tail (start).first_index_of (c) else 0 end
		end

	last_index_of (c: CHARACTER_32; start: INTEGER): INTEGER
		require
			valid_index (start)
		deferred
		ensure
			Result = sequence.front (start).last_index_of (c)
		end

	index_of_code (c: NATURAL_32; start: INTEGER): INTEGER
		require
			1 <= start and start <= count + 1
		deferred
		ensure
			Result = index_of (c.as_character_32, start)
		end

	has_substring (other: READABLE_STRING_GENERAL): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = across 0 |..| count is skipped some occurs_at (other, skipped + 1) end
		end

	substring_index (other: READABLE_STRING_GENERAL; start: INTEGER): INTEGER
		require
			other /= Void
			1 <= start and start <= count + 1
		deferred
		ensure
			Result = 0 or (start <= Result and Result + other.count <= count + 1 and occurs_at (other, Result))
			across start |..| (count + 1) is i all occurs_at (other, i) implies 0 < Result and Result <= i end
		end

	substring_index_in_bounds (other: READABLE_STRING_GENERAL; start, finish: INTEGER): INTEGER
		require
			other /= Void and then not other.is_empty
			1 <= start and start <= finish and finish <= count
		deferred
		ensure
			Result = if substring_index (other, start) + other.count <= finish + 1 then
				substring_index (other, start) else 0 end
		end

	starts_with (other: READABLE_STRING_GENERAL): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = other.sequence.is_prefix_of (sequence)
		end

	ends_with (other: READABLE_STRING_GENERAL): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = (sequence.tail (count - other.count + 1) = other.sequence)
		end

	is_equal (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (sequence = other.sequence)
		end

	same_string (other: READABLE_STRING_GENERAL): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = (sequence = other.sequence)
		end

	is_case_insensitive_equal (other: READABLE_STRING_GENERAL): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = (lowered = other.lowered)
		end

	same_characters (other: READABLE_STRING_GENERAL; first, last, position: INTEGER): BOOLEAN
		require
			other /= Void and then other.valid_index (first) and other.valid_index (last)
			first <= last + 1 and valid_index (position)
		deferred
		ensure
			Result = other.sequence.interval (first, last).is_prefix_of (sequence.tail (position))
		end

	same_caseless_characters (other: READABLE_STRING_GENERAL; first, last, position: INTEGER): BOOLEAN
		require
			other /= Void and then other.valid_index (first) and other.valid_index (last)
			first <= last + 1 and valid_index (position)
		deferred
		ensure
			Result = other.lowered.interval (first, last).is_prefix_of (lowered.tail (position))
		end

	is_less alias "<" (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = across 1 |..| other.count is i some
				sequence.front (i - 1) = other.sequence.front (i - 1) and then
				(i > count or else sequence [i] < other.sequence [i]) end
		end

	is_whitespace: BOOLEAN
		deferred
		ensure
			Result = across sequence is c all c.is_space end
		end

	is_substring_whitespace (first, last: INTEGER): BOOLEAN
		require
			1 <= first and first <= last + 1 and last <= count
		deferred
		ensure
			Result = across first |..| last is i all sequence [i].is_space end
		end

	hash_code: INTEGER
		deferred
		ensure then
			is_empty implies Result = 0
			witness_short: count <= 3 and across sequence is c all c.natural_32_code <= 255 end
			witness_value: Result = 65536 * code_from_end (3) + 256 * code_from_end (2) + code_from_end (1)
		end

feature {NONE}

	sequence: MML_SEQUENCE [CHARACTER_32]
		note
			status: internal
		attribute
		end

	lowered: MML_SEQUENCE [CHARACTER_32]
		note
			status: internal
		deferred
		ensure
			Result = sequence.mapped (agent (c: CHARACTER_32): CHARACTER_32 do Result := c.as_lower end)
		end

	occurs_at (other: READABLE_STRING_GENERAL; i: INTEGER): BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = other.sequence.is_prefix_of (sequence.tail (i))
		end

	code_from_end (i: INTEGER): INTEGER_64
		note
			status: internal
		deferred
		ensure
			Result = if i <= count then code (count + 1 - i).to_integer_64 else 0 end
		end

end
