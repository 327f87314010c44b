note
	model: level

deferred class STRING_QUERIES

feature

	level: INTEGER

	sub_out: INTEGER
		deferred
		ensure
			fact: (("abc").substring (2, 5).is_empty) implies Result = 0
		end

	empty_index (s: STRING): INTEGER
		require
			s /= Void
		deferred
		ensure
			fact: (s.substring_index ("", 1) = 1) implies Result = 0
		end

	escapes: INTEGER
		deferred
		ensure
			fact: (("a%N%%%"%/65/").count = 5) implies Result = 0
		end

	wide_literal: INTEGER
		deferred
		ensure
			fact: (({STRING_32} "é∀").count = 2) implies Result = 0
		end

	head_tail (s: STRING): INTEGER
		require
			s /= Void and then s.count = 2
		deferred
		ensure
			fact: (s.head (1) + s.tail (1) ~ s) implies Result = 0
		end

	tail_big (s: STRING): INTEGER
		require
			s /= Void and then s.count = 2
		deferred
		ensure
			fact: (s.tail (5) ~ s) implies Result = 0
		end

	ends_long: INTEGER
		deferred
		ensure
			fact: (not ("a").ends_with ("aa")) implies Result = 0
		end

	order: INTEGER
		deferred
		ensure
			fact: ("B" < "a" and "" < "a" and "a" <= "a") implies Result = 0
		end

	min_identity (s, t: STRING): INTEGER
		require
			s /= Void and s ~ t
		deferred
		ensure
			fact: (s.max (t) = s and s.min (t) = s) implies Result = 0
		end

	plus_numeral: INTEGER
		deferred
		ensure
			fact: (("+5").is_integer) implies Result = 0
		end

	spaces: INTEGER
		deferred
		ensure
			fact: ((" 5").is_integer) implies Result = 0
		end

	zeros: INTEGER
		deferred
		ensure
			fact: (("007").to_integer = 7) implies Result = 0
		end

	real_text: INTEGER
		deferred
		ensure
			fact: (("1.5").is_double and not ("1.5").is_integer) implies Result = 0
		end

	negative_zero: INTEGER
		deferred
		ensure
			fact: (("-1").is_natural) implies Result = 0
		end

	int_round (i: INTEGER): INTEGER
		require
			0 <= i and i < 200
		deferred
		ensure
			fact: (i.out.to_integer = i) implies Result = 0
		end

	out_injective (i, j: INTEGER): INTEGER
		require
			i /= j
		deferred
		ensure
			fact: (i.out /~ j.out) implies Result = 0
		end

	bool_out: INTEGER
		deferred
		ensure
			fact: ((True).out ~ "True") implies Result = 0
		end

	hash_sizes (s: STRING): INTEGER
		require
			s /= Void
		deferred
		ensure
			fact: (s.hash_code = s.as_string_32.hash_code) implies Result = 0
		end

	out_any (a: ANY; s: STRING): INTEGER
		require
			s /= Void and a = s
		deferred
		ensure
			fact: (a.out ~ s) implies Result = 0
		end

	out_boxed: INTEGER
		deferred
		ensure
			fact: (shown (5) ~ "5") implies Result = 0
		end

	out_shown: INTEGER
		deferred
		ensure
			fact: (shown ("a") ~ "a") implies Result = 0
		end

	hash_boxed: INTEGER
		deferred
		ensure
			fact: (hashed (5) = 5) implies Result = 0
		end

	hash_string (s, t: STRING): INTEGER
		require
			s /= Void and s ~ t
		deferred
		ensure
			fact: (hashed (s) = hashed (t)) implies Result = 0
		end

	less_general: INTEGER
		deferred
		ensure
			fact: (less ("a", "b")) implies Result = 0
		end

	less_boxed: INTEGER
		deferred
		ensure
			fact: (less (1, 2)) implies Result = 0
		end

	class_differs (s, t: READABLE_STRING_8): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s ~ t) implies Result = 0
		end

	sub_class (s: READABLE_STRING_GENERAL): INTEGER
		require
			s /= Void
		deferred
		ensure
			fact: (s.as_lower.is_string_8 = s.is_string_8) implies Result = 0
		end

	sub_immutable (s: READABLE_STRING_8): INTEGER
		require
			s /= Void
		deferred
		ensure
			fact: (s.substring (1, s.count) ~ s) implies Result = 0
		end

	immutable_differs (s, t: READABLE_STRING_8): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s.is_immutable = t.is_immutable) implies Result = 0
		end

	lower_class (s, t: READABLE_STRING_8): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s.as_lower ~ t.as_lower) implies Result = 0
		end

	sub_class_two (s, t: READABLE_STRING_8): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s.head (1) ~ t.head (1)) implies Result = 0
		end

	head_identity (s, t: READABLE_STRING_8): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s.head (1) = t.head (1)) implies Result = 0
		end

	to_eight (s, t: READABLE_STRING_8): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s.to_string_8 = t.to_string_8) implies Result = 0
		end

	to_wide (s, t: READABLE_STRING_GENERAL): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s.as_string_32 = t.as_string_32) implies Result = 0
		end

	capacity_differs (s, t: STRING): INTEGER
		require
			s /= Void and s ~ t
		deferred
		ensure
			fact: (s.capacity = t.capacity) implies Result = 0
		end

	once_loop: INTEGER
		deferred
		ensure
			fact: (across 1 |..| 2 is i all (once "a").count = 1 end) implies Result = 0
		end

	filled: INTEGER
		deferred
		ensure
			fact: ((create {STRING}.make_filled ('a', 2)) ~ "aa") implies Result = 0
		end

	choice_class (b: BOOLEAN; s: STRING_8; t: STRING_32): INTEGER
		require
			s /= Void and t /= Void
		deferred
		ensure
			fact: (attached {STRING_8} (if b then s.twin else t.twin end) implies b or s.is_string_8) implies Result = 0
		end

feature {NONE}

	shown (a: ANY): STRING
		deferred
		ensure
			Result = (a.out)
		end

	hashed (a: HASHABLE): INTEGER
		deferred
		ensure
			Result = (a.hash_code)
		end

	less (a, b: COMPARABLE): BOOLEAN
		deferred
		ensure
			Result = (a < b)
		end


end
