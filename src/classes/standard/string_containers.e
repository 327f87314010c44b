note
	model: sequence
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

deferred class BUILT_IN_MUTABLE_STRING [C -> BUILT_IN_CHARACTER]
	-- The spare room has other names here, since it is no function of the content.

inherit
	BUILT_IN_SIZED_STRING [C]
	STRING_GENERAL
	INDEXABLE [C, INTEGER]
		rename
			upper as count
		end
	DYNAMIC_TABLE [C, INTEGER]
		rename
			force as put, valid_key as valid_index
		end
	RESIZABLE [C]
		rename
			capacity as hidden_capacity, full as hidden_full, additional_space as hidden_additional_space
		export
			{NONE} hidden_capacity, hidden_full, hidden_additional_space
		end

feature

	count: INTEGER
		deferred
		ensure then
			Result = sequence.count
		end

	is_empty: BOOLEAN
		deferred
		ensure then
			Result = sequence.is_empty
		end

	valid_index (i: INTEGER): BOOLEAN
		deferred
		ensure then
			Result = sequence.domain [i]
		end

	item alias "[]", at alias "@" (i: INTEGER): C assign put
		deferred
		ensure then
			Result = sequence [i]
		end

	has (c: CHARACTER_32): BOOLEAN
		deferred
		ensure then
			Result = sequence.has (c)
		end

	occurrences (c: CHARACTER_32): INTEGER
		deferred
		ensure then
			Result = sequence.occurrences (c)
		end

	object_comparison, changeable_comparison_criterion: BOOLEAN = False

	extendible: BOOLEAN = True

	put (c: C; i: INTEGER)
		deferred
		ensure then
			sequence = old sequence.replaced_at (i, c)
		end

	extend (c: C)
		deferred
		ensure then
			sequence = old sequence.extended (c)
		end

	append_character (c: C)
		deferred
		ensure
			sequence = old sequence.extended (c)
		end

	precede, prepend_character (c: C)
		deferred
		ensure
			sequence = old sequence.prepended (c)
		end

	insert_character (c: C; i: INTEGER)
		require
			1 <= i and i <= count + 1
		deferred
		ensure
			sequence = old sequence.extended_at (i, c)
		end

	append_string_general (other: READABLE_STRING_GENERAL)
		require
			accepts (other)
		deferred
		ensure
			sequence = old (sequence + other.sequence)
		end

	prepend_string_general (other: READABLE_STRING_GENERAL)
		require
			accepts (other)
		deferred
		ensure
			sequence = old (other.sequence + sequence)
		end

	append_string (other: detachable READABLE_STRING_GENERAL)
		require
			other = Void or else accepts (other)
		deferred
		ensure
			sequence = old (if other = Void then sequence else sequence + other.sequence end)
		end

	prepend_string (other: detachable READABLE_STRING_GENERAL)
		require
			other = Void or else accepts (other)
		deferred
		ensure
			sequence = old (if other = Void then sequence else other.sequence + sequence end)
		end

	insert_string (other: READABLE_STRING_GENERAL; i: INTEGER)
		require
			accepts (other)
			1 <= i and i <= count + 1
		deferred
		ensure
			sequence = old (sequence.front (i - 1) + other.sequence + sequence.tail (i))
		end

	replace_substring (other: READABLE_STRING_GENERAL; first, last: INTEGER)
		require
			accepts (other)
			1 <= first and first <= last + 1 and last <= count
		deferred
		ensure
			sequence = old (sequence.front (first - 1) + other.sequence + sequence.tail (last + 1))
		end

	replace_substring_all (original, replacement: READABLE_STRING_GENERAL)
		require
			accepts (original) and accepts (replacement)
			not original.is_empty
		deferred
		ensure
			not old has_substring (original) implies sequence = old sequence
		end

	fill_with (c: C)
		deferred
		ensure
			sequence = create {MML_SEQUENCE [C]}.constant (c, old count)
		end

	prune (c: C)
		deferred
		ensure then
			sequence = old (if sequence.has (c) then sequence.removed_at (sequence.first_index_of (c)) else sequence end)
		end

	prune_all (c: C)
		deferred
		ensure then
			sequence = old sequence.pruned (c)
		end

	prune_all_leading (c: C)
		deferred
		ensure
			sequence = (old sequence).tail (old count - count + 1);
			(old sequence).front (old count - count).is_constant (c)
			is_empty or else sequence.first /= c
		end

	prune_all_trailing (c: C)
		deferred
		ensure
			sequence.is_prefix_of (old sequence);
			(old sequence).tail (count + 1).is_constant (c)
			is_empty or else sequence.last /= c
		end

	to_lower
		deferred
		ensure
			sequence = old lowered
		end

	to_upper
		deferred
		ensure
			sequence = old raised
		end

	mirror
		deferred
		ensure
			sequence = old sequence.reversed
		end

	linear_representation: LINEAR [C]
		note
			status: fresh
		deferred
		ensure then
			Result.sequence = sequence
			witness: Result.index = 0 and not Result.object_comparison
		end

feature {NONE}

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

class STRING_8

inherit
	READABLE_STRING_8
		export
			{ANY} make, make_empty, make_filled, make_from_string
		end
	BUILT_IN_MUTABLE_STRING [CHARACTER_8]

create
	make, make_empty, make_filled, make_from_string

feature

	as_string_8, to_string_8: STRING_8
		deferred
		ensure then
			Result = Current
		end

end

note
	model: sequence
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

class STRING_32

inherit
	READABLE_STRING_32
		export
			{ANY} make, make_empty, make_filled, make_from_string
		end
	BUILT_IN_MUTABLE_STRING [CHARACTER_32]

create
	make, make_empty, make_filled, make_from_string, make_from_string_general

feature

	as_string_32, to_string_32: STRING_32
		deferred
		ensure then
			Result = Current
		end

end
