note
	kernel: core

class STRING_HANDLER

end

note
	kernel: core

deferred class READABLE_STRING_GENERAL

inherit
	COMPARABLE
	HASHABLE
	STRING_HANDLER
	BUILT_IN_NUMERAL

convert
	as_string_32: {READABLE_STRING_32, STRING_32}

feature {NONE}

	make (n: INTEGER)
		require
			non_negative_size: n >= 0
		deferred
		end

	make_empty
		do
			make (0)
		end

	new_string (n: INTEGER): like Current
		deferred
		end

feature -- Characters

	code (i: INTEGER): NATURAL_32
		require
			valid_index: valid_index (i)
		deferred
		end

	item alias "[]" (i: INTEGER): CHARACTER_32
		require
			valid_index: valid_index (i)
		deferred
		end

	count, capacity: INTEGER
		deferred
		end

	valid_index (i: INTEGER): BOOLEAN
		do
			Result := 1 <= i and i <= count
		end

	valid_code (v: NATURAL_32): BOOLEAN
		deferred
		end

	is_empty, is_string_8, is_string_32, is_valid_as_string_8: BOOLEAN
		deferred
		end

	is_immutable: BOOLEAN
		do
		end

	is_whitespace: BOOLEAN
		do
			Result := is_substring_whitespace (1, count)
		end

	is_substring_whitespace (first, last: INTEGER): BOOLEAN
		require
			start_index_big_enough: 1 <= first
			end_index_small_enough: last <= count
			consistent_indexes: first - 1 <= last
		deferred
		end

	hash_code: INTEGER
		do
			across 1 |..| count is i loop
				Result := ((Result \\ 8388593) |<< 8) + item (i).code
			end
		end

	case_insensitive_hash_code: INTEGER
		do
			Result := as_string_32.as_lower.hash_code
		end

	new_character_32_cursor: STRING_ITERATION_CURSOR
		do
			create Result.make (as_string_32)
		end

feature -- Search

	index_of (c: CHARACTER_32; start: INTEGER): INTEGER
		require
			start_large_enough: start >= 1
			start_small_enough: start <= count + 1
		do
			Result := index_of_code (c.natural_32_code, start)
		end

	last_index_of (c: CHARACTER_32; start: INTEGER): INTEGER
		require
			start_index_small_enough: start <= count
			start_index_large_enough: start >= 1
		do
			Result := last_index_of_code (c.natural_32_code, start)
		end

	index_of_code (c: NATURAL_32; start: INTEGER): INTEGER
		require
			start_large_enough: start >= 1
			start_small_enough: start <= count + 1
		do
			from Result := start until Result > count or else code (Result) = c loop
				Result := Result + 1
			end
			Result := if Result <= count then Result else 0 end
		end

	last_index_of_code (c: NATURAL_32; start: INTEGER): INTEGER
		require
			start_index_small_enough: start <= count
			start_index_large_enough: start >= 1
		do
			from Result := start until Result = 0 or else code (Result) = c loop
				Result := Result - 1
			end
		end

	has (c: CHARACTER_32): BOOLEAN
		do
			Result := index_of (c, 1) > 0
		end

	has_code (c: NATURAL_32): BOOLEAN
		do
			Result := index_of_code (c, 1) > 0
		end

	occurrences (c: CHARACTER_32): INTEGER
		do
			across 1 |..| count is i loop
				if item (i) = c then
					Result := Result + 1
				end
			end
		end

	has_substring (other: READABLE_STRING_GENERAL): BOOLEAN
		require
			other_not_void: other /= Void
		do
			Result := substring_index (other, 1) > 0
		end

	substring_index (other: READABLE_STRING_GENERAL; start: INTEGER): INTEGER
		require
			other_not_void: other /= Void
			valid_start_index: start >= 1 and start <= count + 1
		deferred
		end

	substring_index_in_bounds (other: READABLE_STRING_GENERAL; first, last: INTEGER): INTEGER
		require
			other_nonvoid: other /= Void
			other_notempty: not other.is_empty
			start_pos_large_enough: first >= 1
			start_pos_small_enough: first <= count
			end_pos_large_enough: last >= first
			end_pos_small_enough: last <= count
		deferred
		end

	fuzzy_index (other: READABLE_STRING_GENERAL; start, fuzz: INTEGER): INTEGER
		require
			other_exists: other /= Void
			other_not_empty: not other.is_empty
			start_large_enough: start >= 1
			start_small_enough: start <= count
			acceptable_fuzzy: fuzz <= other.count
		deferred
		end

feature -- Comparison

	same_string (other: READABLE_STRING_GENERAL): BOOLEAN
		require
			other_not_void: other /= Void
		do
			Result := count = other.count and then has_run_at (other, 1, 1, count)
		end

	same_characters (other: READABLE_STRING_GENERAL; first, last, i: INTEGER): BOOLEAN
		require
			other_not_void: other /= Void
			valid_start_pos: other.valid_index (first)
			valid_end_pos: other.valid_index (last)
			valid_bounds: first <= last + 1
			valid_index_pos: valid_index (i)
		do
			Result := last - first <= count - i and then has_run_at (other, first, i, last - first + 1)
		end

	is_case_insensitive_equal (other: READABLE_STRING_GENERAL): BOOLEAN
		do
			Result := count = other.count and then as_lower.same_string (other.as_lower)
		end

	same_caseless_characters (other: READABLE_STRING_GENERAL; first, last, i: INTEGER): BOOLEAN
		require
			other_not_void: other /= Void
			valid_start_pos: other.valid_index (first)
			valid_end_pos: other.valid_index (last)
			valid_bounds: first <= last + 1
			valid_index_pos: valid_index (i)
		do
			Result := substring (i, i + last - first).is_case_insensitive_equal (other.substring (first, last))
		end

	starts_with (s: READABLE_STRING_GENERAL): BOOLEAN
		require
			argument_not_void: s /= Void
		do
			Result := s.count <= count and then has_run_at (s, 1, 1, s.count)
		end

	ends_with (s: READABLE_STRING_GENERAL): BOOLEAN
		require
			argument_not_void: s /= Void
		do
			Result := s.count <= count and then has_run_at (s, 1, count - s.count + 1, s.count)
		end

feature -- Other strings

	to_string_8: STRING_8
		require
			is_valid_as_string_8: is_valid_as_string_8
		do
			Result := as_string_8
		end

	as_string_8, as_string_8_conversion: STRING_8
		do
			if attached {STRING_8} Current as same then
				Result := same
			else
				create Result.make (count)
				across 1 |..| count is i loop
					Result.extend (if code (i) <= 255 then code (i).to_character_8 else '%U' end)
				end
			end
		end

	as_string_32, to_string_32, as_string_32_conversion: STRING_32
		do
			if attached {STRING_32} Current as same then
				Result := same
			else
				create Result.make (count)
				across 1 |..| count is i loop
					Result.area.put (item (i), i - 1)
				end
				Result.set_count (count)
			end
		end

	as_readable_string_8: READABLE_STRING_8
		do
			Result := if attached {READABLE_STRING_8} Current as same then same else as_string_8 end
		end

	as_readable_string_32: READABLE_STRING_32
		do
			Result := if attached {READABLE_STRING_32} Current as same then same else as_string_32 end
		end

	as_lower, as_upper: like Current
		deferred
		end

	plus alias "+" (s: READABLE_STRING_GENERAL): like Current
		require
			argument_not_void: s /= Void
			compatible_strings: is_string_8 implies s.is_valid_as_string_8
		deferred
		end

	substring (first, last: INTEGER): like Current
		deferred
		end

	head (n: INTEGER): like Current
		require
			non_negative_argument: n >= 0
		do
			Result := substring (1, n.min (count))
		end

	tail (n: INTEGER): like Current
		require
			non_negative_argument: n >= 0
		do
			Result := substring (count - n.min (count) + 1, count)
		end

	split (separator: CHARACTER_32): LIST [like Current]
		local
			first, stop: INTEGER
		do
			create {ARRAYED_LIST [like Current]} Result.make (4)
			from first := 1 until first > count + 1 loop
				stop := index_of (separator, first)
				stop := if stop = 0 then count + 1 else stop end
				Result.extend (substring (first, stop - 1))
				first := stop + 1
			end
		end

feature {NONE}

	has_run_at (other: READABLE_STRING_GENERAL; source, destination, n: INTEGER): BOOLEAN
		do
			Result := across 0 |..| (n - 1) is k all code (destination + k) = other.code (source + k) end
		end

end

note
	kernel: core

deferred class IMMUTABLE_STRING_GENERAL

inherit
	READABLE_STRING_GENERAL

convert
	as_string_32: {READABLE_STRING_32, STRING_32}

feature

	is_immutable: BOOLEAN = True

end
