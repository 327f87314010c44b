note
	model: level

deferred class VALUE_CLASSES

feature

	level: INTEGER

	immutable_head (s, t: READABLE_STRING_8): INTEGER
		require
			attached {STRING_8} s and attached {IMMUTABLE_STRING_8} t and then s.same_string (t)
		deferred
		ensure
			fact: (s.head (1) ~ t.head (1)) implies Result = 0
		end

	immutable_head_not (s, t: READABLE_STRING_8): INTEGER
		require
			attached {STRING_8} s and attached {IMMUTABLE_STRING_8} t and then s.same_string (t)
		deferred
		ensure
			fact: (s.head (1) /~ t.head (1)) implies Result = 0
		end

	general_substring (s, t: READABLE_STRING_GENERAL): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s.substring (1, 1) ~ t.substring (1, 1)) implies Result = 0
		end

	general_tail (s, t: READABLE_STRING_GENERAL): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s.tail (1).is_string_8 = t.tail (1).is_string_8) implies Result = 0
		end

	general_same_type (s, t: READABLE_STRING_GENERAL): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t) and then s.head (1) ~ t.head (1) and then s.is_empty
		deferred
		ensure
			fact: (level = 0) implies Result = 0
		end

	general_eight (s, t: READABLE_STRING_GENERAL): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s.is_string_8 = t.is_string_8) implies Result = 0
		end

	general_upper (s, t: READABLE_STRING_GENERAL): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s.as_upper.same_string (t.as_upper)) implies Result = 0
		end

	general_out (s, t: READABLE_STRING_GENERAL): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s.out ~ t.out) implies Result = 0
		end

	general_code (s, t: READABLE_STRING_GENERAL): INTEGER
		require
			s /= Void and t /= Void and then s.same_string (t)
		deferred
		ensure
			fact: (s.valid_code (300) = t.valid_code (300)) implies Result = 0
		end

	own_query_sizes: INTEGER
		deferred
		ensure
			fact: (weight ("a") = weight ({STRING_32} "a")) implies Result = 0
		end

	own_defined_sizes: INTEGER
		deferred
		ensure
			fact: (width ("a") = 8 and width ({STRING_32} "a") = 32 and level = level) implies Result = 0
		end

	own_loose_sizes: INTEGER
		deferred
		ensure
			fact: (loose ("a") = loose ({STRING_32} "a")) implies Result = 0
		end

	own_loose_numbers: INTEGER
		deferred
		ensure
			fact: (size_of (1) = size_of ({INTEGER_64} 1)) implies Result = 0
		end

	own_typed_numbers: INTEGER
		deferred
		ensure
			fact: (is_int (1) and not is_int ({INTEGER_64} 1)) implies Result = 0
		end

	boxed_char: INTEGER
		deferred
		ensure
			fact: (not same (65, 'A')) implies Result = 0
		end

	boxed_real: INTEGER
		deferred
		ensure
			fact: (not same (1, 1.0)) implies Result = 0
		end

	boxed_variables (i: INTEGER; n: NATURAL_8): INTEGER
		deferred
		ensure
			fact: (not same (i, n)) implies Result = 0
		end

	boxed_array (a: ARRAY [ANY]; i: INTEGER; n: INTEGER_64): INTEGER
		require
			a /= Void and then a.valid_index (1) and then a [1] = i
		deferred
		ensure
			fact: (not attached {INTEGER_64} a [1]) implies Result = 0
		end

	boxed_both (a, b: ANY): INTEGER
		require
			attached {INTEGER} a as i and then attached {INTEGER_64} b as j and then i.to_integer_64 = j
		deferred
		ensure
			fact: (a ~ b) implies Result = 0
		end

	boxed_both_not (a, b: ANY): INTEGER
		require
			attached {INTEGER} a and attached {INTEGER_64} b
		deferred
		ensure
			fact: (a /~ b) implies Result = 0
		end

	boxed_manifest: INTEGER
		deferred
		ensure
			fact: (not ({ARRAY [ANY]} <<1>>).has ({INTEGER_64} 1)) implies Result = 0
		end

	key_twin (t: HASH_TABLE [INTEGER, attached STRING]): INTEGER
		require
			t /= Void
		deferred
		ensure
			fact: (across t as c all c.key /= c.key.twin end) implies Result = 0
		end

	key_twin_guarded (t: HASH_TABLE [INTEGER, STRING]): INTEGER
		require
			t /= Void
		deferred
		ensure
			fact: (across t as c all c.key /= Void implies c.key /= c.key.twin end) implies Result = 0
		end

	key_count (t: HASH_TABLE [INTEGER, STRING]): INTEGER
		require
			t /= Void
		deferred
		ensure
			fact: (across t as c all c.key.count >= 0 end) implies Result = 0
		end

	item_count (t: HASH_TABLE [STRING, INTEGER]): INTEGER
		require
			t /= Void
		deferred
		ensure
			fact: (across t as c all c.item.count >= 0 end) implies Result = 0
		end

	string_table_count (t: STRING_TABLE [INTEGER]): INTEGER
		require
			t /= Void
		deferred
		ensure
			fact: (across t as c all c.key.count >= 0 end) implies Result = 0
		end

feature {NONE}

	same (a, b: ANY): BOOLEAN
		deferred
		ensure
			Result = (a ~ b)
		end

	is_int (a: ANY): BOOLEAN
		deferred
		ensure
			Result = (attached {INTEGER} a)
		end

	width (s: READABLE_STRING_GENERAL): INTEGER
		deferred
		ensure
			Result = (if s.is_string_8 then 8 else 32 end)
		end

	weight (s: READABLE_STRING_GENERAL): INTEGER
		deferred
		end

	size_of (s: ANY): INTEGER
		deferred
		end

	loose (s: READABLE_STRING_GENERAL): INTEGER
		deferred
		ensure
			s.is_string_8 implies Result = 8
			s.is_string_32 implies Result = 32
		end

end
