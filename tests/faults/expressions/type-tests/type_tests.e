note
	model: v

deferred class TYPE_TESTS 

feature

	v: INTEGER

	like_current (o: TYPE_TESTS): BOOLEAN
		deferred
		ensure
			(attached {like Current} o) implies Result
		end

	ref_item (a: INTEGER): BOOLEAN
		deferred
		ensure
			(attached {INTEGER_32_REF} a as r and then r.item = a) implies Result
		end

	ref_any (o: ANY): BOOLEAN
		require
			attached {INTEGER} o as i and then i = 1
		deferred
		ensure
			(attached {INTEGER_32_REF} o as r and then r.item = 1) implies Result
		end

	comparable (a, b: INTEGER): BOOLEAN
		require
			a < b
		deferred
		ensure
			(attached {COMPARABLE} a as x and then attached {COMPARABLE} b as y and then x < y) implies Result
		end

	hashable (a: INTEGER): BOOLEAN
		deferred
		ensure
			(attached {HASHABLE} a as x and then x.hash_code = a.hash_code) implies Result
		end

	any_out (a: INTEGER): BOOLEAN
		deferred
		ensure
			(attached {ANY} a as x and then x.out ~ a.out) implies Result
		end

	generic_unrelated (o: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			(not attached {ARRAY [STRING]} o) implies Result
		end

	generic_exclusive (o: ANY): BOOLEAN
		require
			attached {ARRAY [INTEGER]} o
		deferred
		ensure
			(not attached {ARRAY [BOOLEAN]} o) implies Result
		end

	frozen_other (o: LIST [INTEGER]): BOOLEAN
		deferred
		ensure
			(not attached {STRING} o) implies Result
		end

	self_test (o: ANY): BOOLEAN
		require
			o = Current
		deferred
		ensure
			(attached {TYPE_TESTS} o as t and then t.v = v) implies Result
		end

	list_count (l: LIST [INTEGER]): BOOLEAN
		deferred
		ensure
			(attached {ARRAYED_LIST [INTEGER]} l as a implies a.count = l.count) implies Result
		end

	iter_list (l: ITERABLE [INTEGER]): BOOLEAN
		require
			attached {ARRAYED_LIST [INTEGER]} l as a and then a.is_empty
		deferred
		ensure
			(across l is x all x > 0 end) implies Result
		end

	str_general (s: READABLE_STRING_GENERAL): BOOLEAN
		deferred
		ensure
			(attached {READABLE_STRING_8} s as a implies a.count = s.count) implies Result
		end

	type_eq (o: ANY): BOOLEAN
		require
			o.generating_type = {STRING}
		deferred
		ensure
			(attached {STRING} o) implies Result
		end

	type_attempt (o: STRING): BOOLEAN
		deferred
		ensure
			(attached ({STRING}).attempted (o)) implies Result
		end

	manifest_any: BOOLEAN
		deferred
		ensure
			(across <<1, "a">> is x some attached {INTEGER} x end) implies Result
		end

	manifest_type: BOOLEAN
		deferred
		ensure
			(attached {ARRAY [INTEGER]} <<1, 2>>) implies Result
		end

	typed_string: BOOLEAN
		deferred
		ensure
			(attached {STRING_32} ({STRING_32} "a") and not attached {STRING_32} "a") implies Result
		end

	real_32 (a: REAL_32): BOOLEAN
		deferred
		ensure
			(attached {REAL_32} (a / 2)) implies Result
		end

	big_literal: BOOLEAN
		deferred
		ensure
			(attached {INTEGER_64} 5000000000) implies Result
		end

	cond_numeric (b: BOOLEAN; a: INTEGER; c: INTEGER_64): BOOLEAN
		require
			b
		deferred
		ensure
			(attached {INTEGER} (if b then a else c end)) implies Result
		end

	char_wide: BOOLEAN
		deferred
		ensure
			(attached {CHARACTER_32} '%/955/') implies Result
		end

feature {ANY}



end
