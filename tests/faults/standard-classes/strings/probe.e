deferred class PROBE 

feature

	mixed_tilde (a, b: READABLE_STRING_8): INTEGER
		require
			a.same_string (b)
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	lower_same_type (a: READABLE_STRING_8): INTEGER
		require
			a.is_empty
		deferred
		ensure
			(a.as_lower ~ a) implies Result = 0
		end

	plus_same_type (a: READABLE_STRING_GENERAL): INTEGER
		deferred
		ensure
			((a + "") ~ a) implies Result = 0
		end

	sub_same_type (a: READABLE_STRING_32): INTEGER
		deferred
		ensure
			(a.substring (1, a.count) ~ a) implies Result = 0
		end

	string_type (a: READABLE_STRING_8): INTEGER
		deferred
		ensure
			(a.string ~ a) implies Result = 0
		end

	immutable_literal (a: IMMUTABLE_STRING_8): INTEGER
		deferred
		ensure
			(a /~ a.string) implies Result = 0
		end

	twin_fresh (a: STRING): INTEGER
		deferred
		ensure
			(a.twin /= a and a.twin ~ a) implies Result = 0
		end

	twin_twice (a: STRING): INTEGER
		deferred
		ensure
			(a.twin /= a.twin) implies Result = 0
		end

	lower_twice (a: STRING): INTEGER
		deferred
		ensure
			(a.as_lower /= a.as_lower) implies Result = 0
		end

	widen_twice (a: READABLE_STRING_GENERAL): INTEGER
		require
			a.is_string_8
		deferred
		ensure
			(a.to_string_32 /= a.to_string_32) implies Result = 0
		end

	widen_twice_same (a: READABLE_STRING_GENERAL): INTEGER
		deferred
		ensure
			(a.to_string_32 = a.to_string_32) implies Result = 0
		end

	sub_twice_same (a: READABLE_STRING_8): INTEGER
		require
			a.count = 1
		deferred
		ensure
			(a.substring (1, 1) = a.substring (1, 1)) implies Result = 0
		end

	same_hash (a: STRING_8; b: STRING_32): INTEGER
		require
			a.same_string_general (b)
		deferred
		ensure
			(a.hash_code = b.hash_code) implies Result = 0
		end

	deep_strings (a: STRING): INTEGER
		deferred
		ensure
			(a.is_deep_equal (a.deep_twin)) implies Result = 0
		end

	split_one (a: STRING): INTEGER
		require
			not a.has (',')
		deferred
		ensure
			(a.split (',').first ~ a) implies Result = 0
		end

	split_new (a: STRING): INTEGER
		require
			not a.has (',')
		deferred
		ensure
			(a.split (',').first /= a) implies Result = 0
		end

	split_has (a: STRING): INTEGER
		deferred
		ensure
			(not a.split (',').has (a)) implies Result = 0
		end

	any_tilde (a: ANY; b: STRING): INTEGER
		require
			a ~ b
		deferred
		ensure
			(attached {STRING} a as s and then s.count = b.count) implies Result = 0
		end

	any_pair (a, b: ANY): INTEGER
		require
			attached {STRING} a as s and then attached {STRING} b as t and then s.same_string (t)
		deferred
		ensure
			(a = b) implies Result = 0
		end

	any_pair_tilde (a, b: ANY): INTEGER
		require
			attached {STRING} a as s and then attached {STRING} b as t and then s.same_string (t)
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	comparable_view (a, b: STRING; x, y: COMPARABLE): INTEGER
		require
			a = x and b = y and a < b
		deferred
		ensure
			(x < y) implies Result = 0
		end

	hashable_view (a: STRING; h: HASHABLE): INTEGER
		require
			h = a
		deferred
		ensure
			(h.hash_code = a.hash_code) implies Result = 0
		end

	tuple_tilde (a, b: STRING): INTEGER
		require
			a /= b
		deferred
		ensure
			([a] /~ [b]) implies Result = 0
		end

	manifest_has (a: STRING): INTEGER
		deferred
		ensure
			(not (<<"a", "b">>).has (a)) implies Result = 0
		end

	manifest_tilde: INTEGER
		deferred
		ensure
			(<<"a">> /~ <<"a">>) implies Result = 0
		end

	escapes: INTEGER
		deferred
		ensure
			(("%/65/%N%%").count = 3 and ("%/0x41/") [1] = 'A') implies Result = 0
		end

	out_new (a: STRING): INTEGER
		deferred
		ensure
			(a.out /= a and a.out ~ a) implies Result = 0
		end

	max_alias (a, b: STRING): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.max (b) = a and a.min (b) = a) implies Result = 0
		end

	int_out (n: INTEGER): INTEGER
		require
			0 <= n and n < 100
		deferred
		ensure
			(n.out.to_integer = n) implies Result = 0
		end

	int_out_injective (n, m: INTEGER): INTEGER
		require
			n /= m
		deferred
		ensure
			(n.out /~ m.out) implies Result = 0
		end

	char_out (c: CHARACTER): INTEGER
		deferred
		ensure
			(c.out.count = 1 and c.out [1] = c) implies Result = 0
		end

	bool_out (b: BOOLEAN): INTEGER
		deferred
		ensure
			(b.out.to_boolean = b) implies Result = 0
		end

	upper_lower (a: STRING_32): INTEGER
		require
			a.count = 1
		deferred
		ensure
			(a.as_upper.as_lower ~ a.as_lower) implies Result = 0
		end

	any_out (a: ANY): INTEGER
		require
			attached {STRING} a
		deferred
		ensure
			(a.out ~ a) implies Result = 0
		end

	equal_call (a: STRING_8; b: STRING_32): INTEGER
		deferred
		ensure
			(not equal (a, b)) implies Result = 0
		end

	wide_literal (a: STRING_32): INTEGER
		require
			a.same_string ("x")
		deferred
		ensure
			(a ~ {STRING_32} "x") implies Result = 0
		end

	general_literal (a: READABLE_STRING_GENERAL): INTEGER
		require
			a.same_string ("x")
		deferred
		ensure
			(a ~ "x") implies Result = 0
		end

	real_suffix (a: STRING): INTEGER
		require
			a.same_string ("1x")
		deferred
		ensure
			(not a.is_integer) implies Result = 0
		end

	conform (a: STRING; b: STRING): INTEGER
		deferred
		ensure
			(a.generating_type = b.generating_type) implies Result = 0
		end

	mark (x: detachable ANY)
		deferred
		end

end
