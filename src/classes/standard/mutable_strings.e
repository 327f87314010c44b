note
	model: sequence

deferred class STRING_GENERAL

inherit
	READABLE_STRING_GENERAL

feature

	substring (first, last: INTEGER): like Current
		note
			status: fresh
		deferred
		ensure then
			Result.sequence = if 1 <= first and last <= count then sequence.interval (first, last) else
				sequence.front (0) end
		end

	head (n: INTEGER): like Current
		note
			status: fresh
		deferred
		ensure then
			Result.sequence = sequence.front (n)
		end

	tail (n: INTEGER): like Current
		note
			status: fresh
		deferred
		ensure then
			Result.sequence = sequence.tail (count - n + 1)
		end

	put_code (c: NATURAL_32; i: INTEGER)
		require
			valid_code (c) and valid_index (i)
		deferred
		ensure
			sequence = old sequence.replaced_at (i, c.as_character_32)
		end

	append_code (c: NATURAL_32)
		require
			valid_code (c)
		deferred
		ensure
			sequence = old sequence.extended (c.as_character_32)
		end

	append (other: READABLE_STRING_GENERAL)
		require
			accepts (other)
		deferred
		ensure
			sequence = old (sequence + other.sequence)
		end

	prepend (other: READABLE_STRING_GENERAL)
		require
			accepts (other)
		deferred
		ensure
			sequence = old (other.sequence + sequence)
		end

	append_substring (other: READABLE_STRING_GENERAL; first, last: INTEGER)
		require
			accepts (other)
			1 <= first and first <= last + 1 and last <= other.count
		deferred
		ensure
			sequence = old (sequence + other.sequence.interval (first, last))
		end

	append_integer (v: INTEGER)
		deferred
		ensure
			sequence = old sequence + v.out.sequence
		end

	append_integer_64 (v: INTEGER_64)
		deferred
		ensure
			sequence = old sequence + v.out.sequence
		end

	append_natural_32 (v: NATURAL_32)
		deferred
		ensure
			sequence = old sequence + v.out.sequence
		end

	append_real (v: REAL_32)
		deferred
		ensure
			sequence = old sequence + v.out.sequence
		end

	append_double (v: REAL_64)
		deferred
		ensure
			sequence = old sequence + v.out.sequence
		end

	append_boolean (v: BOOLEAN)
		deferred
		ensure
			sequence = old sequence + v.out.sequence
		end

	keep_head (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = old sequence.front (n)
		end

	keep_tail (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = old sequence.tail (count - n + 1)
		end

	remove_head (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = old sequence.tail (n + 1)
		end

	remove_tail (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = old sequence.front (count - n)
		end

	remove (i: INTEGER)
		require
			valid_index (i)
		deferred
		ensure
			sequence = old sequence.removed_at (i)
		end

	remove_substring (first, last: INTEGER)
		require
			1 <= first and first <= last + 1 and last <= count
		deferred
		ensure
			sequence = old (sequence.front (first - 1) + sequence.tail (last + 1))
		end

	wipe_out
		deferred
		ensure
			sequence.is_empty
		end

	left_adjust
		deferred
		ensure
			sequence = old (if is_whitespace then sequence.front (0) else sequence.tail (visible.min) end)
		end

	right_adjust
		deferred
		ensure
			sequence = old (if is_whitespace then sequence.front (0) else sequence.front (visible.max) end)
		end

	adjust
		deferred
		ensure
			sequence = old (if is_whitespace then sequence.front (0) else
				sequence.interval (visible.min, visible.max) end)
		end

	resize (n: INTEGER)
		require
			n >= count
		deferred
		ensure
			sequence = old sequence
		end

feature {NONE}

	visible: MML_SET [INTEGER]
		note
			status: internal
		deferred
		ensure
			Result = sequence.domain.filtered (agent (i: INTEGER): BOOLEAN do Result := not sequence [i].is_space end)
		end

end
