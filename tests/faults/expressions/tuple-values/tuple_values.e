note
	model: level

deferred class TUPLE_VALUES

feature

	level: INTEGER

	longer (t: TUPLE [a: INTEGER]): INTEGER
		require
			t /= Void
		deferred
		ensure
			fact: (t.count = 1) implies Result = 0
		end

	literal_count: INTEGER
		deferred
		ensure
			fact: (([1, 2]).count = 2) implies Result = 0
		end

	tilde_strings (s: STRING): INTEGER
		require
			s /= Void
		deferred
		ensure
			fact: ([s] ~ [s.twin]) implies Result = 0
		end

	tilde_sizes: INTEGER
		deferred
		ensure
			fact: (same ([1], [{INTEGER_64} 1])) implies Result = 0
		end

	tilde_same: INTEGER
		deferred
		ensure
			fact: (same ([1, 2], [1, 2])) implies Result = 0
		end

	field_test (t: TUPLE [a: INTEGER; b: BOOLEAN]): INTEGER
		require
			t /= Void
		deferred
		ensure
			fact: (attached {INTEGER} t [1] as i and then i = t.a) implies Result = 0
		end

	typed_item (t: TUPLE [a: INTEGER; b: BOOLEAN]): INTEGER
		require
			t /= Void
		deferred
		ensure
			fact: (t.integer_item (1) = t.a and t.is_boolean_item (2)) implies Result = 0
		end

	test_longer (t: TUPLE [a: INTEGER]): INTEGER
		require
			t /= Void
		deferred
		ensure
			fact: (not attached {TUPLE [INTEGER, INTEGER]} t) implies Result = 0
		end

	test_narrower (t: TUPLE [a: ANY]): INTEGER
		require
			t /= Void
		deferred
		ensure
			fact: (not attached {TUPLE [STRING]} t) implies Result = 0
		end

	test_shorter (t: TUPLE [a, b: INTEGER]): INTEGER
		require
			t /= Void
		deferred
		ensure
			fact: (attached {TUPLE [x: INTEGER]} t as u and then u.x = t.a) implies Result = 0
		end

	labels_swap (t: TUPLE [a, b: INTEGER]; u: TUPLE [b, a: INTEGER]): INTEGER
		require
			t /= Void and t = u
		deferred
		ensure
			fact: (t.a = u.b) implies Result = 0
		end

	field_bounds (l: LIST [TUPLE [n: NATURAL_8; s: STRING]]): INTEGER
		require
			l /= Void
		deferred
		ensure
			fact: (across l is t all t /= Void implies t.n <= 255 end) implies Result = 0
		end

	new_field (s: STRING): INTEGER
		deferred
		ensure
			fact: (name_of (["a", 1]) /= s) implies Result = 0
		end

	converted_field: INTEGER
		deferred
		ensure
			fact: (real_of ([1]) / 2 = 0.5) implies Result = 0
		end

	agent_field: INTEGER
		deferred
		ensure
			fact: (run ([agent pos, 1])) implies Result = 0
		end

feature {NONE}

	pos (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (i > 0)
		end

	neg (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (i < 0)
		end

	holds (p: PREDICATE [INTEGER]; i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (p.item ([i]))
		end

	above (a, b: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (a > b)
		end

	half (x: REAL_64; y: INTEGER): REAL_64
		deferred
		ensure
			Result = (x / 2 + y)
		end

	wide (s: STRING_32; i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (s.is_string_32)
		end

	first_of (t: TUPLE [a: INTEGER]): INTEGER
		deferred
		ensure
			Result = (t.a)
		end

	is_tuple (x: ANY): BOOLEAN
		deferred
		ensure
			Result = (attached {TUPLE [INTEGER]} x)
		end

	same (a, b: ANY): BOOLEAN
		deferred
		ensure
			Result = (a ~ b)
		end

	name_of (t: TUPLE [s: STRING; i: INTEGER]): STRING
		deferred
		ensure
			Result = (t.s)
		end

	real_of (t: TUPLE [x: REAL_64]): REAL_64
		deferred
		ensure
			Result = (t.x)
		end

	run (t: TUPLE [p: PREDICATE [INTEGER]; i: INTEGER]): BOOLEAN
		deferred
		ensure
			Result = (t.p.item ([t.i]))
		end


end
