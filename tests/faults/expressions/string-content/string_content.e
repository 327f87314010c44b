note
	model: n

deferred class STRING_CONTENT

feature

	n: INTEGER

	first_code (s: STRING_8): INTEGER
		require
			not s.is_empty
		deferred
		ensure
			Result = (s [1].code)
		end

	wide_count (s: STRING_32): INTEGER
		deferred
		ensure
			Result = (s.count)
		end

	under_any (a, b: ANY; s, t: STRING): BOOLEAN
		require
			p0: a = s and b = t and s ~ t
		deferred
		ensure
			q0: (a ~ b) implies Result
		end

	under_any_differ (a, b: ANY; s, t: STRING): BOOLEAN
		require
			p0: a = s and b = t and a ~ b
		deferred
		ensure
			q0: (s.count = t.count) implies Result
		end

	tested_any (a, b: ANY): BOOLEAN
		require
			p0: a ~ b
		deferred
		ensure
			q0: (attached {STRING} a as s implies (attached {STRING} b as t and then s.same_string (t))) implies Result
		end

	whole_substring (s: READABLE_STRING_8): BOOLEAN
		deferred
		ensure
			q0: (s.substring (1, s.count) ~ s) implies Result
		end

	plus_nothing (s: READABLE_STRING_32): BOOLEAN
		deferred
		ensure
			q0: ((s + {STRING_32} "") ~ s) implies Result
		end

	twin_equal (s: READABLE_STRING_GENERAL): BOOLEAN
		deferred
		ensure
			q0: (s.twin ~ s) implies Result
		end

	same_not_equal (s, t: READABLE_STRING_GENERAL): BOOLEAN
		require
			p0: s.same_string (t)
		deferred
		ensure
			q0: (s ~ t) implies Result
		end

	standard_eq (s, t: STRING): BOOLEAN
		require
			p0: s ~ t
		deferred
		ensure
			q0: (s.standard_is_equal (t)) implies Result
		end

	converted_count (s: STRING_8): BOOLEAN
		deferred
		ensure
			q0: (wide_count (s) = s.count) implies Result
		end

	narrowed (w: STRING_32): BOOLEAN
		require
			p0: w.count = 1 and then w.code (1) = 300
		deferred
		ensure
			q0: (w.as_string_8.code (1) = 0) implies Result
		end

	escapes: BOOLEAN
		deferred
		ensure
			q0: (("a%N%/65/%%").count = 4 and ("%/0x41/") ~ "A") implies Result
		end

	narrow_general (s: READABLE_STRING_GENERAL): BOOLEAN
		require
			p0: s.is_string_8 and not s.is_empty
		deferred
		ensure
			q0: (s.code (1) <= 255) implies Result
		end

	lower_kind (s: READABLE_STRING_GENERAL): BOOLEAN
		deferred
		ensure
			q0: (s.as_lower.is_string_8 = s.is_string_8) implies Result
		end

	out_any (a: ANY; s: STRING): BOOLEAN
		require
			p0: a = s
		deferred
		ensure
			q0: (a.out ~ s) implies Result
		end

	hash_any (h: HASHABLE; s: STRING): BOOLEAN
		require
			p0: h = s
		deferred
		ensure
			q0: (h.hash_code = s.hash_code) implies Result
		end

	deep_strings (s, t: STRING): BOOLEAN
		require
			p0: s.is_deep_equal (t)
		deferred
		ensure
			q0: (s ~ t) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
