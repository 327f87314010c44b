note
	kernel: core

deferred class BUILT_IN_MUTABLE_STRING [C -> BUILT_IN_CHARACTER, S -> READABLE_STRING_GENERAL]

inherit
	BUILT_IN_READABLE_STRING [C, S]
	STRING_GENERAL
		rename
			append as append_string_general, append_substring as append_substring_general,
			prepend as prepend_string_general, prepend_substring as prepend_substring_general,
			ends_with as ends_with_general, has as character_32_has, index_of as character_32_index_of,
			is_case_insensitive_equal as is_case_insensitive_equal_general, item as character_32_item,
			last_index_of as character_32_last_index_of, occurrences as character_32_occurrences,
			plus as plus_general, same_caseless_characters as same_caseless_characters_general,
			same_characters as same_characters_general, same_string as same_string_general,
			starts_with as starts_with_general
		undefine
			is_equal, copy, out, hash_code, has_run_at
		end
	DYNAMIC_TABLE [C, INTEGER]
		rename
			force as put, valid_key as valid_index
		undefine
			is_equal, copy
		end
	INDEXABLE [C, INTEGER]
		rename
			upper as count
		undefine
			is_equal, copy
		end
	RESIZABLE [C]
		undefine
			is_equal, copy, is_empty
		end
	MISMATCH_CORRECTOR
		undefine
			is_equal, copy
		end

feature -- Replacing

	item alias "[]", at alias "@" (i: INTEGER): C assign put
		do
			Result := area [i - 1]
		end

	extendible: BOOLEAN = True

	changeable_comparison_criterion: BOOLEAN = False

	put (c: C; i: INTEGER)
		do
			area.put (c, i - 1)
		end

	put_code (v: NATURAL_32; i: INTEGER)
		do
			area.put (character_of (v), i - 1)
		end

	remake (n: INTEGER)
		require
			non_negative_size: n >= 0
		do
			make (n)
		end

	set (s: S; first, last: INTEGER)
		require
			argument_not_void: s /= Void
		do
			take_text_of (s.substring (first, last))
		end

	subcopy (other: S; first, last, i: INTEGER)
		require
			other_not_void: other /= Void
			valid_start_pos: other.valid_index (first)
			valid_end_pos: other.valid_index (last)
			valid_bounds: first <= last + 1
			valid_index_pos: valid_index (i)
			enough_space: count - i >= last - first
		do
			area.copy_data (area_of (other), first - 1, i - 1, last - first + 1)
		end

	replace_substring (s: S; first, last: INTEGER)
		require
			string_not_void: s /= Void
			valid_start_index: 1 <= first
			valid_end_index: last <= count
			meaningfull_interval: first <= last + 1
		do
			splice_area (area_of (s), 0, s.count, first - 1, last - first + 1)
		end

	replace_substring_all (original, new: S)
		require
			original_exists: original /= Void
			new_exists: new /= Void
			original_not_empty: not original.is_empty
		local
			sought, text: READABLE_STRING_GENERAL
			i: INTEGER
		do
			sought := original.twin
			text := new.twin
			from i := substring_index (sought, 1) until i = 0 loop
				splice_area (area_of (text), 0, text.count, i - 1, sought.count)
				i := substring_index (sought, i + text.count)
			end
		end

	fill_with, replace_character (c: C)
		do
			area.fill_with (c, 0, count - 1)
		end

	fill_character (c: C)
		do
			count := capacity
			fill_with (c)
		end

	replace_blank
		do
			fill_with (character_of (32))
		end

	fill_blank
		do
			fill_character (character_of (32))
		end

	to_lower
		do
			area.copy_data (as_lower.area, 0, 0, count)
		end

	to_upper
		do
			area.copy_data (as_upper.area, 0, 0, count)
		end

	mirror
		do
			area.copy_data (mirrored.area, 0, 0, count)
		end

feature -- Adding

	append_character, extend (c: C)
		do
			if count = area.count then
				reallocate_area (count + additional_space)
			end
			area.put (c, count)
			count := count + 1
		end

	append_string_general (s: READABLE_STRING_GENERAL)
		do
			splice_area (area_of (s), 0, s.count, count, 0)
		end

	append (s: S)
		require
			argument_not_void: s /= Void
		do
			splice_area (area_of (s), 0, s.count, count, 0)
		end

	append_string (s: detachable S)
		do
			if s /= Void then
				append (s)
			end
		end

	append_substring (s: S; first, last: INTEGER)
		require
			argument_not_void: s /= Void
			start_index_valid: first >= 1
			end_index_valid: last <= s.count
			valid_bounds: first <= last + 1
		do
			splice_area (area_of (s), first - 1, last - first + 1, count, 0)
		end

	precede, prepend_character (c: C)
		do
			insert_character (c, 1)
		end

	prepend_string_general (s: READABLE_STRING_GENERAL)
		do
			splice_area (area_of (s), 0, s.count, 0, 0)
		end

	prepend (s: S)
		require
			argument_not_void: s /= Void
		do
			prepend_string_general (s)
		end

	prepend_string (s: detachable S)
		do
			if s /= Void then
				prepend (s)
			end
		end

	prepend_substring (s: S; first, last: INTEGER)
		require
			argument_not_void: s /= Void
			start_index_valid: first >= 1
			end_index_valid: last <= s.count
			valid_bounds: first <= last + 1
		do
			splice_area (area_of (s), first - 1, last - first + 1, 0, 0)
		end

	insert (s: S; i: INTEGER)
		require
			string_exists: s /= Void
			index_small_enough: i <= count + 1
			index_large_enough: i > 0
		do
			insert_string (s, i)
		end

	insert_string (s: S; i: INTEGER)
		require
			string_exists: s /= Void
			valid_insertion_index: 1 <= i and i <= count + 1
		do
			splice_area (area_of (s), 0, s.count, i - 1, 0)
		end

	insert_character (c: C; i: INTEGER)
		require
			valid_insertion_index: 1 <= i and i <= count + 1
		do
			splice_area (create {SPECIAL [C]}.make_filled (c, 1), 0, 1, i - 1, 0)
		end

	multiply (n: INTEGER)
		require
			meaningful_multiplier: n >= 1
		local
			unit: INTEGER
		do
			unit := count
			grow (unit * n)
			across 1 |..| (n - 1) is k loop
				area.copy_data (area, 0, k * unit, unit)
			end
			count := unit * n
		end

feature -- Removing

	remove_substring (first, last: INTEGER)
		do
			area.copy_data (area, last, first - 1, count - last)
			count := count - (last - first + 1)
		end

	prune (c: C)
		do
			if has (c) then
				remove (index_of (c, 1))
			end
		end

	prune_all (c: C)
		local
			kept: INTEGER
		do
			across 0 |..| (count - 1) is i loop
				if area [i] /= c then
					area.put (area [i], kept)
					kept := kept + 1
				end
			end
			count := kept
		end

	prune_all_leading (c: C)
		local
			n: INTEGER
		do
			from until n = count or else area [n] /= c loop
				n := n + 1
			end
			remove_substring (1, n)
		end

	prune_all_trailing (c: C)
		do
			from until count = 0 or else area [count - 1] /= c loop
				count := count - 1
			end
		end

	clear_all
		do
			wipe_out
		end

feature -- Layout

	left_justify
		local
			width: INTEGER
		do
			width := count
			left_adjust
			pad_with_blanks (0, width)
		end

	right_justify
		local
			width: INTEGER
		do
			width := count
			right_adjust
			pad_with_blanks (width - count, width)
		end

	center_justify
		local
			width: INTEGER
		do
			width := count
			adjust
			pad_with_blanks ((width - count + 1) // 2, width)
		end

	character_justify (pivot: C; position: INTEGER)
		require
			valid_position: position <= capacity
			positive_position: position >= 1
			pivot_not_space: pivot.code /= 32
			not_empty: not is_empty
		local
			shift, width: INTEGER
		do
			if has (pivot) then
				shift := position - index_of (pivot, 1)
				width := count + shift.max (0)
				remove_head ((-shift).max (0))
				pad_with_blanks (shift.max (0), width)
			end
		end

feature -- Room

	resize (n: INTEGER)
		do
			reallocate_area (n)
		end

	grow (n: INTEGER)
		do
			if n > capacity then
				reallocate_area (n)
			end
		end

	trim, adapt_size
		do
			reallocate_area (count)
		end

feature {STRING_HANDLER}

	set_count (n: INTEGER)
		do
			count := n
		end

feature {NONE}

	pad_with_blanks (leading, width: INTEGER)
		local
			blanks: SPECIAL [C]
		do
			create blanks.make_filled (character_of (32), width)
			splice_area (blanks, 0, leading, 0, 0)
			splice_area (blanks, 0, width - count, count, 0)
		end

end
