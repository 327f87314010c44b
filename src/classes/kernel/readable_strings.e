note
	kernel: core

deferred class BUILT_IN_READABLE_STRING [C -> BUILT_IN_CHARACTER, S -> READABLE_STRING_GENERAL]
	-- C is the character and S the readable string of one size.

inherit
	READABLE_STRING_GENERAL
		rename
			ends_with as ends_with_general, has as character_32_has, index_of as character_32_index_of,
			is_case_insensitive_equal as is_case_insensitive_equal_general, item as character_32_item,
			last_index_of as character_32_last_index_of, occurrences as character_32_occurrences,
			plus as plus_general, same_caseless_characters as same_caseless_characters_general,
			same_characters as same_characters_general, same_string as same_string_general,
			starts_with as starts_with_general
		end
	READABLE_INDEXABLE [C]
		rename
			upper as count
		undefine
			is_equal
		end

feature -- Creation

	make (n: INTEGER)
		do
			create area.make_filled (character_of (0), n)
			count := 0
		end

	make_filled (c: C; n: INTEGER)
		require
			valid_count: n >= 0
		do
			create area.make_filled (c, n)
			count := n
		end

	make_from_string, make_from_separate (s: S)
		require
			string_exists: s /= Void
		do
			take_text_of (s)
		end

feature -- Characters

	area: SPECIAL [C]

	count: INTEGER

	lower: INTEGER = 1

	area_lower: INTEGER = 0

	area_upper: INTEGER
		do
			Result := count - 1
		end

	capacity: INTEGER
		do
			Result := area.count
		end

	is_empty: BOOLEAN
		do
			Result := count = 0
		end

	item alias "[]", at alias "@" (i: INTEGER): C
		do
			Result := area [i - 1]
		end

	character_32_item (i: INTEGER): CHARACTER_32
		do
			Result := area [i - 1].to_character_32
		end

	code (i: INTEGER): NATURAL_32
		do
			Result := area [i - 1].natural_32_code
		end

	item_code (i: INTEGER): INTEGER
		require
			index_small_enough: i <= count
			index_large_enough: i > 0
		do
			Result := area [i - 1].code
		end

	is_string_32: BOOLEAN
		do
			Result := not is_string_8
		end

	is_substring_whitespace (first, last: INTEGER): BOOLEAN
		do
			Result := across first |..| last is i all area [i - 1].is_space end
		end

	shared_with (other: S): BOOLEAN
		do
			Result := other /= Void and then area = area_of (other)
		end

	hash_code: INTEGER
		local
			i: INTEGER
		do
			from until i = count loop
				Result := ((Result \\ 8388593) |<< 8) + area [i].code
				i := i + 1
			end
		end

feature -- Search

	index_of (c: C; start: INTEGER): INTEGER
		require
			start_large_enough: start >= 1
			start_small_enough: start <= count + 1
		do
			from Result := start - 1 until Result >= count or else area [Result] = c loop
				Result := Result + 1
			end
			Result := if Result < count then Result + 1 else 0 end
		end

	last_index_of (c: C; start: INTEGER): INTEGER
		require
			start_index_small_enough: start <= count
			start_index_large_enough: start >= 1
		do
			Result := last_index_of_code (c.natural_32_code, start)
		end

	has (c: C): BOOLEAN
		do
			Result := index_of (c, 1) > 0
		end

	occurrences (c: C): INTEGER
		do
			Result := character_32_occurrences (c.to_character_32)
		end

	substring_index (other: READABLE_STRING_GENERAL; start: INTEGER): INTEGER
		do
			Result := if other.is_empty then start else substring_index_in_bounds (other, start, count) end
		end

	substring_index_in_bounds (other: READABLE_STRING_GENERAL; first, last: INTEGER): INTEGER
		local
			sought: SPECIAL [C]
			i, n: INTEGER
		do
			if is_string_32 or else other.is_valid_as_string_8 then
				sought := area_of (other)
				n := other.count
				from i := first - 1 until i + n > last or else area.same_items (sought, 0, i, n) loop
					i := i + 1
				end
				Result := if i + n > last then 0 else i + 1 end
			end
		end

	fuzzy_index (other: READABLE_STRING_GENERAL; start, fuzz: INTEGER): INTEGER
		local
			i, misses: INTEGER
		do
			Result := if fuzz = other.count then start else 0 end
			from i := start until Result > 0 or i + other.count - 1 > count loop
				misses := 0
				across 1 |..| other.count is k loop
					misses := misses + (code (i + k - 1) /= other.code (k)).to_integer
				end
				Result := if misses <= fuzz then i else 0 end
				i := i + 1
			end
		end

feature -- Comparison

	is_equal (other: like Current): BOOLEAN
		do
			Result := count = other.count and then area.same_items (other.area, 0, 0, count)
		end

	is_less alias "<" (other: like Current): BOOLEAN
		local
			i, n: INTEGER
		do
			n := count.min (other.count)
			from until i = n or else area [i] /= other.area [i] loop
				i := i + 1
			end
			Result := if i = n then count < other.count else code (i + 1) < other.code (i + 1) end
		end

	same_string (other: S): BOOLEAN
		require
			other_not_void: other /= Void
		do
			Result := same_string_general (other)
		end

	same_characters (other: S; first, last, i: INTEGER): BOOLEAN
		require
			other_not_void: other /= Void
			valid_start_pos: other.valid_index (first)
			valid_end_pos: other.valid_index (last)
			valid_bounds: first <= last + 1
			valid_index_pos: valid_index (i)
		do
			Result := same_characters_general (other, first, last, i)
		end

	is_case_insensitive_equal (other: S): BOOLEAN
		require
			other_not_void: other /= Void
		do
			Result := is_case_insensitive_equal_general (other)
		end

	same_caseless_characters (other: S; first, last, i: INTEGER): BOOLEAN
		require
			other_not_void: other /= Void
			valid_start_pos: other.valid_index (first)
			valid_end_pos: other.valid_index (last)
			valid_bounds: first <= last + 1
			valid_index_pos: valid_index (i)
		do
			Result := same_caseless_characters_general (other, first, last, i)
		end

	starts_with (s: S): BOOLEAN
		require
			argument_not_void: s /= Void
		do
			Result := starts_with_general (s)
		end

	ends_with (s: S): BOOLEAN
		require
			argument_not_void: s /= Void
		do
			Result := ends_with_general (s)
		end

feature -- Other strings

	copy (other: like Current)
		do
			if other /= Current then
				standard_copy (other)
				area := other.area.standard_twin
			end
		end

	substring (first, last: INTEGER): like Current
		do
			if 1 <= first and first <= last and last <= count then
				Result := new_string (last - first + 1)
				Result.splice_area (area, first - 1, last - first + 1, 0, 0)
			else
				Result := new_string (0)
			end
		end

	plus alias "+" (s: S): like Current
		require
			argument_attached: s /= Void
		do
			Result := plus_general (s)
		end

	plus_general (s: READABLE_STRING_GENERAL): like Current
		do
			Result := new_string (count + s.count)
			Result.splice_area (area, 0, count, 0, 0)
			Result.splice_area (area_of (s), 0, s.count, count, 0)
		end

	as_lower: like Current
		do
			Result := substring (1, count)
			across 0 |..| (count - 1) is i loop
				Result.area.put (area [i].as_lower, i)
			end
		end

	as_upper: like Current
		do
			Result := substring (1, count)
			across 0 |..| (count - 1) is i loop
				Result.area.put (area [i].as_upper, i)
			end
		end

	mirrored: like Current
		do
			Result := substring (1, count)
			across 0 |..| (count - 1) is i loop
				Result.area.put (area [i], count - 1 - i)
			end
		end

	linear_representation: LINEAR [C]
		do
			create {ARRAYED_LIST [C]} Result.make_from_iterable (Current)
		end

feature {BUILT_IN_READABLE_STRING}

	splice_area (source: SPECIAL [C]; offset, n, kept, dropped: INTEGER)
			-- After the first `kept` characters, put `n` from `source` in place of the next `dropped`.
		local
			text: SPECIAL [C]
			rest: INTEGER
		do
			text := if source = area then source.standard_twin else source end
			rest := count - kept - dropped
			if kept + n + rest > area.count then
				reallocate_area ((kept + n + rest).max (count + (count // 2).max (5)))
			end
			if rest > 0 then
				area.copy_data (area, kept + dropped, kept + n, rest)
			end
			area.copy_data (text, offset, kept, n)
			count := kept + n + rest
		end

feature {NONE}

	character_of (value: NATURAL_32): C
		deferred
		end

	area_of (s: READABLE_STRING_GENERAL): SPECIAL [C]
			-- The area of `s` itself if it has this size.
		deferred
		end

	take_text_of (s: READABLE_STRING_GENERAL)
		local
			text: SPECIAL [C]
		do
			text := area_of (s)
			count := s.count
			create area.make_empty (count)
			area.copy_data (text, 0, 0, count)
		end

	reallocate_area (n: INTEGER)
		local
			previous: SPECIAL [C]
		do
			previous := area
			create area.make_filled (character_of (0), n)
			area.copy_data (previous, 0, 0, n.min (previous.count))
		end

	has_run_at (other: READABLE_STRING_GENERAL; source, destination, n: INTEGER): BOOLEAN
		do
			if is_string_8 = other.is_string_8 then
				Result := area.same_items (area_of (other), source - 1, destination - 1, n)
			else
				Result := Precursor (other, source, destination, n)
			end
		end

invariant
	-- Reflection makes a string without running its creation procedure.
	initialised: area /= Void

end
