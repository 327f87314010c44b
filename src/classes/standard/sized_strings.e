note
	model: sequence
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

deferred class BUILT_IN_SIZED_STRING [C -> BUILT_IN_CHARACTER]
	-- A string whose size of character is known. The inherited comparisons already take strings of either size.

inherit
	READABLE_STRING_GENERAL
	READABLE_INDEXABLE [C]
		rename
			upper as count
		end

feature

	lower: INTEGER = 1

	count: INTEGER
		deferred
		ensure then
			Result = sequence.count
		end

	item alias "[]" (i: INTEGER): C
		deferred
		ensure then
			Result = sequence [i]
		end

	at alias "@" (i: INTEGER): C
		require
			valid_index (i)
		deferred
		ensure
			Result = sequence [i]
		end

	item_code (i: INTEGER): INTEGER
		require
			valid_index (i)
		deferred
		ensure
			Result = sequence [i].natural_32_code
		end

	same_string_general (other: READABLE_STRING_GENERAL): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = same_string (other)
		end

	starts_with_general (other: READABLE_STRING_GENERAL): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = starts_with (other)
		end

	ends_with_general (other: READABLE_STRING_GENERAL): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = ends_with (other)
		end

	is_case_insensitive_equal_general (other: READABLE_STRING_GENERAL): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = is_case_insensitive_equal (other)
		end

	same_characters_general (other: READABLE_STRING_GENERAL; first, last, position: INTEGER): BOOLEAN
		require
			other /= Void and then other.valid_index (first) and other.valid_index (last)
			first <= last + 1 and valid_index (position)
		deferred
		ensure
			Result = same_characters (other, first, last, position)
		end

	same_caseless_characters_general (other: READABLE_STRING_GENERAL; first, last, position: INTEGER): BOOLEAN
		require
			other /= Void and then other.valid_index (first) and other.valid_index (last)
			first <= last + 1 and valid_index (position)
		deferred
		ensure
			Result = same_caseless_characters (other, first, last, position)
		end

	plus_general (other: READABLE_STRING_GENERAL): like Current
		note
			status: fresh
		require
			accepts (other)
		deferred
		ensure
			Result.sequence = sequence + other.sequence
		end

	mirrored: like Current
		note
			status: fresh
		deferred
		ensure
			Result.sequence = sequence.reversed
		end

feature {NONE}

	make_filled (c: C; n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = create {MML_SEQUENCE [C]}.constant (c, n)
		end

	sequence: MML_SEQUENCE [C]
		note
			status: internal
		attribute
		end

end

note
	model: sequence
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

deferred class READABLE_STRING_8

inherit
	BUILT_IN_SIZED_STRING [CHARACTER_8]

feature

	is_string_8, is_valid_as_string_8: BOOLEAN = True

	plus alias "+" (other: READABLE_STRING_8): like Current
		note
			status: fresh
		require else
			other /= Void
		deferred
		ensure then
			Result.sequence = sequence + other.sequence
		end

	string: STRING_8
		note
			status: fresh
		deferred
		ensure
			Result.sequence = sequence
		end

	out: STRING
		note
			status: fresh
		deferred
		ensure then
			Result.sequence = sequence
		end

	character_32_item (i: INTEGER): CHARACTER_32
		require
			valid_index (i)
		deferred
		ensure
			Result = sequence [i]
		end

	character_32_has (c: CHARACTER_32): BOOLEAN
		deferred
		ensure
			Result = has (c)
		end

	as_string_32, to_string_32: STRING_32
		note
			status: fresh
		deferred
		end

feature {NONE}

	make_from_string (other: READABLE_STRING_8)
		require
			other /= Void
		deferred
		ensure
			sequence = old other.sequence
		end

end

note
	model: sequence
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

deferred class READABLE_STRING_32

inherit
	BUILT_IN_SIZED_STRING [CHARACTER_32]

feature

	is_string_8: BOOLEAN = False

	string: STRING_32
		note
			status: fresh
		deferred
		ensure
			Result.sequence = sequence
		end

	as_string_8, to_string_8: STRING_8
		note
			status: fresh
		deferred
		end

feature {NONE}

	make_from_string, make_from_string_general (other: READABLE_STRING_GENERAL)
		require
			other /= Void
		deferred
		ensure
			sequence = old other.sequence
		end

end

note
	model: sequence

deferred class IMMUTABLE_STRING_GENERAL

inherit
	READABLE_STRING_GENERAL

end

note
	model: sequence
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

class IMMUTABLE_STRING_8

inherit
	READABLE_STRING_8
	IMMUTABLE_STRING_GENERAL

create
	make, make_empty, make_filled, make_from_string

feature

	as_string_8, to_string_8: STRING_8
		note
			status: fresh
		deferred
		end

end

note
	model: sequence
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

class IMMUTABLE_STRING_32

inherit
	READABLE_STRING_32
	IMMUTABLE_STRING_GENERAL

create
	make, make_empty, make_filled, make_from_string, make_from_string_general, make_from_string_8, make_from_string_32

feature

	as_string_32, to_string_32: STRING_32
		note
			status: fresh
		deferred
		end

feature {NONE}

	make_from_string_8, make_from_string_32 (other: READABLE_STRING_GENERAL)
		require
			other /= Void
		deferred
		ensure
			sequence = other.sequence
		end

end
