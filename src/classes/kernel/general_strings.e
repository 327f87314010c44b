note
	kernel: core

deferred class STRING_GENERAL

inherit
	READABLE_STRING_GENERAL

convert
	as_string_32: {READABLE_STRING_32, STRING_32}

feature {STRING_HANDLER}

	set_count (n: INTEGER)
		require
			valid_count: 0 <= n and n <= capacity
		deferred
		end

	set_internal_hash_code (v: INTEGER)
			-- No hash code is stored.
		require
			v_nonnegative: v >= 0
		do
		end

	reset_hash_codes
		do
		end

feature -- Adding

	put_code (v: NATURAL_32; i: INTEGER)
		require
			valid_code: valid_code (v)
			valid_index: valid_index (i)
		deferred
		end

	append_code (c: NATURAL_32)
		require
			valid_code: valid_code (c)
		do
			if count = capacity then
				resize (count * 2 + 5)
			end
			set_count (count + 1)
			put_code (c, count)
		end

	append (s: READABLE_STRING_GENERAL)
		require
			argument_not_void: s /= Void
			compatible_strings: is_string_8 implies s.is_valid_as_string_8
		do
			across 1 |..| s.count is i loop
				append_code (s.code (i))
			end
		end

	append_substring (s: READABLE_STRING_GENERAL; first, last: INTEGER)
		require
			argument_not_void: s /= Void
			compatible_strings: is_string_8 implies s.is_valid_as_string_8
			start_index_valid: first >= 1
			end_index_valid: last <= s.count
			valid_bounds: first <= last + 1
		do
			append (s.substring (first, last))
		end

	prepend (s: READABLE_STRING_GENERAL)
		require
			argument_not_void: s /= Void
			compatible_strings: is_string_8 implies s.is_valid_as_string_8
		local
			whole: READABLE_STRING_GENERAL
		do
			whole := s.as_string_32 + Current
			wipe_out
			append (whole)
		end

	prepend_substring (s: READABLE_STRING_GENERAL; first, last: INTEGER)
		require
			argument_not_void: s /= Void
			compatible_strings: is_string_8 implies s.is_valid_as_string_8
			start_index_valid: first >= 1
			end_index_valid: last <= s.count
			valid_bounds: first <= last + 1
		do
			prepend (s.substring (first, last))
		end

	append_integer_8 (n: INTEGER_8)
		do
			append (n.out)
		end

	append_integer_16 (n: INTEGER_16)
		do
			append (n.out)
		end

	append_integer (n: INTEGER)
		do
			append (n.out)
		end

	append_integer_64 (n: INTEGER_64)
		do
			append (n.out)
		end

	append_natural_8 (n: NATURAL_8)
		do
			append (n.out)
		end

	append_natural_16 (n: NATURAL_16)
		do
			append (n.out)
		end

	append_natural_32 (n: NATURAL_32)
		do
			append (n.out)
		end

	append_natural_64 (n: NATURAL_64)
		do
			append (n.out)
		end

	append_real (r: REAL_32)
		do
			append (r.out)
		end

	append_double (r: REAL_64)
		do
			append (r.out)
		end

	append_boolean (b: BOOLEAN)
		do
			append (b.out)
		end

	prepend_integer (n: INTEGER)
		do
			prepend (n.out)
		end

	prepend_real (r: REAL_32)
		do
			prepend (r.out)
		end

	prepend_double (r: REAL_64)
		do
			prepend (r.out)
		end

	prepend_boolean (b: BOOLEAN)
		do
			prepend (b.out)
		end

	resize (n: INTEGER)
		require
			new_size_large_enough: n >= count
		deferred
		end

feature -- Removing

	remove_substring (first, last: INTEGER)
		require
			valid_start_index: 1 <= first
			valid_end_index: last <= count
			meaningful_interval: first <= last + 1
		deferred
		end

	remove (i: INTEGER)
		require
			valid_index: valid_index (i)
		do
			remove_substring (i, i)
		end

	keep_head (n: INTEGER)
		require
			non_negative_argument: n >= 0
		do
			set_count (n.min (count))
		end

	keep_tail (n: INTEGER)
		require
			non_negative_argument: n >= 0
		do
			remove_substring (1, count - n.min (count))
		end

	remove_head (n: INTEGER)
		require
			n_non_negative: n >= 0
		do
			remove_substring (1, n.min (count))
		end

	remove_tail (n: INTEGER)
		require
			n_non_negative: n >= 0
		do
			set_count (count - n.min (count))
		end

	left_adjust
		local
			n: INTEGER
		do
			from until n = count or else not is_substring_whitespace (n + 1, n + 1) loop
				n := n + 1
			end
			remove_head (n)
		end

	right_adjust
		do
			from until count = 0 or else not is_substring_whitespace (count, count) loop
				set_count (count - 1)
			end
		end

	adjust
		do
			right_adjust
			left_adjust
		end

	wipe_out
		do
			set_count (0)
		end

end
