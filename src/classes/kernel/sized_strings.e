note
	kernel: core

deferred class READABLE_STRING_8

inherit
	BUILT_IN_READABLE_STRING [CHARACTER_8, READABLE_STRING_8]

convert
	as_string_8: {STRING_8}, as_readable_string_32: {READABLE_STRING_32}, as_string_32: {STRING_32}

feature

	is_string_8, is_valid_as_string_8: BOOLEAN = True

	valid_code (v: NATURAL_32): BOOLEAN
		do
			Result := v <= 255
		end

	string, string_representation, out: STRING_8
		do
			create Result.make_from_string (Current)
		end

	new_cursor: STRING_8_ITERATION_CURSOR
		do
			create Result.make (Current)
		end

feature {NONE}

	character_of (value: NATURAL_32): CHARACTER_8
		do
			Result := value.to_character_8
		end

	area_of (s: READABLE_STRING_GENERAL): SPECIAL [CHARACTER_8]
		do
			Result := if attached {READABLE_STRING_8} s as same then same.area else s.as_string_8.area end
		end

end

note
	kernel: core

deferred class READABLE_STRING_32

inherit
	BUILT_IN_READABLE_STRING [CHARACTER_32, READABLE_STRING_32]

convert
	as_string_8: {READABLE_STRING_8, STRING_8}, as_string_32: {STRING_32}

feature

	make_from_string_general (s: READABLE_STRING_GENERAL)
		require
			string_exists: s /= Void
		do
			take_text_of (s)
		end

	is_string_8: BOOLEAN = False

	is_valid_as_string_8: BOOLEAN
		do
			Result := across 0 |..| (count - 1) is i all area [i].is_character_8 end
		end

	valid_code (v: NATURAL_32): BOOLEAN
		do
			Result := True
		end

	string, string_representation: STRING_32
		do
			create Result.make_from_string (Current)
		end

	out: STRING_8
		local
			converter: UTF_CONVERTER
		do
			Result := converter.utf_32_string_to_utf_8_string_8 (Current)
		end

	new_cursor: STRING_32_ITERATION_CURSOR
		do
			create Result.make (Current)
		end

feature {NONE}

	character_of (value: NATURAL_32): CHARACTER_32
		do
			Result := value.to_character_32
		end

	area_of (s: READABLE_STRING_GENERAL): SPECIAL [CHARACTER_32]
		do
			Result := if attached {READABLE_STRING_32} s as same then same.area else s.as_string_32.area end
		end

end

note
	kernel: core

class STRING_8

inherit
	BUILT_IN_MUTABLE_STRING [CHARACTER_8, READABLE_STRING_8]
		undefine
			out, new_cursor
		end
	READABLE_STRING_8
		undefine
			item, at
		end

create
	make, make_empty, make_filled, make_from_string, make_from_separate

convert
	as_string_32: {READABLE_STRING_32, STRING_32}

feature

	share (other: STRING_8)
		require
			argument_not_void: other /= Void
		do
			area := other.area
			count := other.count
		end

	adapt (s: STRING_8): like Current
		do
			Result := new_string (0)
			Result.share (s)
		end

	make_empty
		do
			make (0)
		end

feature {NONE}

	new_string (n: INTEGER): like Current
		do
			create Result.make (n)
		end

end

note
	kernel: core

class STRING_32

inherit
	BUILT_IN_MUTABLE_STRING [CHARACTER_32, READABLE_STRING_32]
		undefine
			out, new_cursor
		end
	READABLE_STRING_32
		undefine
			item, at
		end

create
	make, make_empty, make_filled, make_from_string, make_from_string_general, make_from_separate

convert
	as_string_8: {READABLE_STRING_8, STRING_8}

feature

	share (other: STRING_32)
		require
			argument_not_void: other /= Void
		do
			area := other.area
			count := other.count
		end

	adapt (s: STRING_32): like Current
		do
			Result := new_string (0)
			Result.share (s)
		end

	make_empty
		do
			make (0)
		end

feature {NONE}

	new_string (n: INTEGER): like Current
		do
			create Result.make (n)
		end

end

note
	kernel: core

frozen class IMMUTABLE_STRING_8

inherit
	READABLE_STRING_8
		undefine
			is_immutable
		end
	IMMUTABLE_STRING_GENERAL
		rename
			ends_with as ends_with_general, has as character_32_has, index_of as character_32_index_of,
			is_case_insensitive_equal as is_case_insensitive_equal_general, item as character_32_item,
			last_index_of as character_32_last_index_of, occurrences as character_32_occurrences,
			plus as plus_general, same_caseless_characters as same_caseless_characters_general,
			same_characters as same_characters_general, same_string as same_string_general,
			starts_with as starts_with_general
		undefine
			is_equal, copy, out, hash_code, has_run_at
		end

create
	make, make_empty, make_filled, make_from_string, make_from_separate

convert
	make_from_string ({READABLE_STRING_8, STRING_8}), as_readable_string_32: {READABLE_STRING_32}, as_string_32: {STRING_32}, as_string_8: {STRING_8}

feature

	shared_substring (first, last: INTEGER): like Current
		do
			Result := substring (first, last)
		end

feature {NONE}

	new_string (n: INTEGER): like Current
		do
			create Result.make (n)
		end

end

note
	kernel: core

frozen class IMMUTABLE_STRING_32

inherit
	READABLE_STRING_32
		undefine
			is_immutable
		end
	IMMUTABLE_STRING_GENERAL
		rename
			ends_with as ends_with_general, has as character_32_has, index_of as character_32_index_of,
			is_case_insensitive_equal as is_case_insensitive_equal_general, item as character_32_item,
			last_index_of as character_32_last_index_of, occurrences as character_32_occurrences,
			plus as plus_general, same_caseless_characters as same_caseless_characters_general,
			same_characters as same_characters_general, same_string as same_string_general,
			starts_with as starts_with_general
		undefine
			is_equal, copy, out, hash_code, has_run_at
		end

create
	make, make_empty, make_filled, make_from_string, make_from_string_general, make_from_string_8, make_from_string_32, make_from_separate

convert
	make_from_string_8 ({READABLE_STRING_8, IMMUTABLE_STRING_8, STRING_8}), make_from_string_32 ({READABLE_STRING_32, STRING_32}), make_from_string_general ({READABLE_STRING_GENERAL}), as_string_8: {READABLE_STRING_8, STRING_8}, as_string_32: {STRING_32}

feature

	shared_substring (first, last: INTEGER): like Current
		do
			Result := substring (first, last)
		end

feature {NONE}

	make_from_string_8 (s: READABLE_STRING_8)
		do
			take_text_of (s)
		end

	make_from_string_32 (s: READABLE_STRING_32)
		do
			take_text_of (s)
		end

	new_string (n: INTEGER): like Current
		do
			create Result.make (n)
		end

end
