note
	model: v

deferred class TESTS_TUPLES 

feature

	v: INTEGER

	tuple_count (a: INTEGER): BOOLEAN
		deferred
		ensure
			(([a, a]).count = 2) implies Result
		end

	tuple_longer (t: TUPLE [a: INTEGER]): BOOLEAN
		deferred
		ensure
			(t.count = 1) implies Result
		end

	tuple_strings (a, b: STRING): BOOLEAN
		require
			a ~ b and a /= b
		deferred
		ensure
			([a] /~ [b]) implies Result
		end

	tuple_test (t: TUPLE [a, b: INTEGER]): BOOLEAN
		deferred
		ensure
			(attached {TUPLE [INTEGER]} t) implies Result
		end

	tuple_labels (t: TUPLE [a, b: INTEGER]): BOOLEAN
		deferred
		ensure
			(attached {TUPLE [b, a: INTEGER]} t as u and then u.b = t.a) implies Result
		end

	tuple_down (t: TUPLE [a: ANY]): BOOLEAN
		deferred
		ensure
			(not attached {TUPLE [STRING]} t) implies Result
		end

	tuple_down_long (t: TUPLE [a: INTEGER]): BOOLEAN
		deferred
		ensure
			(not attached {TUPLE [INTEGER, INTEGER]} t) implies Result
		end

	tuple_item (t: TUPLE [a, b: INTEGER]): BOOLEAN
		deferred
		ensure
			(attached {INTEGER} t [2] as i and then i = t.b) implies Result
		end

	test_detachable (s: detachable STRING): BOOLEAN
		require
			s = Void
		deferred
		ensure
			(not attached {detachable STRING} s) implies Result
		end

	test_chain (o: ANY): BOOLEAN
		require
			attached {STRING_8} o
		deferred
		ensure
			(attached {READABLE_STRING_GENERAL} o and not attached {STRING_32} o) implies Result
		end

	test_numeric (o: ANY): BOOLEAN
		require
			attached {INTEGER} o
		deferred
		ensure
			(attached {COMPARABLE} o and attached {NUMERIC} o and attached {HASHABLE} o) implies Result
		end

	test_ref (a: INTEGER): BOOLEAN
		deferred
		ensure
			(attached {INTEGER_32_REF} a as r and then r.item = a) implies Result
		end

	cond_mixed (b: BOOLEAN): BOOLEAN
		require
			b
		deferred
		ensure
			(attached {INTEGER} (if b then 1 else "x" end)) implies Result
		end

	cond_void (b: BOOLEAN; s: STRING): BOOLEAN
		deferred
		ensure
			((if b then s else Void end = Void) = not b) implies Result
		end

	cond_string (b: BOOLEAN): BOOLEAN
		deferred
		ensure
			((if b then "a" else "bc" end).count = 2 - b.to_integer) implies Result
		end

	cond_sizes (b: BOOLEAN; s: STRING_8; t: STRING_32): BOOLEAN
		require
			b
		deferred
		ensure
			(attached {STRING_8} (if b then s else t end)) implies Result
		end

	test_neg_scope (o: detachable ANY): BOOLEAN
		deferred
		ensure
			(not attached {STRING} o as s or else s.count >= 0) implies Result
		end

	test_covariant (o: ANY): BOOLEAN
		require
			attached {ARRAYED_LIST [STRING]} o
		deferred
		ensure
			(attached {LIST [ANY]} o) implies Result
		end

	test_like (o: TESTS_TUPLES): BOOLEAN
		deferred
		ensure
			(attached {like Current} o) implies Result
		end

	test_same_type (a, b: ANY): BOOLEAN
		require
			a.same_type (b) and attached {STRING} a
		deferred
		ensure
			(attached {STRING} b) implies Result
		end

	test_tilde (a, b: ANY): BOOLEAN
		require
			a ~ b and attached {INTEGER} a as i and then i = 3
		deferred
		ensure
			(attached {INTEGER} b as j and then j = 3) implies Result
		end

	test_two (a: ANY): BOOLEAN
		deferred
		ensure
			(not (attached {INTEGER} a and attached {BOOLEAN} a)) implies Result
		end

	test_conforms (a, b: ANY): BOOLEAN
		require
			a.conforms_to (b) and attached {STRING} b
		deferred
		ensure
			(attached {STRING} a) implies Result
		end

feature {ANY}



end
