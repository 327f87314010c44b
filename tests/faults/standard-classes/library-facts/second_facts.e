note
	model: level

deferred class SECOND_FACTS

feature

	level: INTEGER

	type_exp_only : INTEGER
		deferred
		ensure
			(({INTEGER}).is_expanded) implies Result = 0
		end

	type_default : INTEGER
		deferred
		ensure
			(({INTEGER}).has_default) implies Result = 0
		end

	ref_type : INTEGER
		deferred
		ensure
			(not ({STRING}).is_expanded) implies Result = 0
		end

	new_array (n: INTEGER): INTEGER
		require
			n >= 0
		deferred
		ensure
			((create {ARRAY [INTEGER]}.make (1, n)).all_default) implies Result = 0
		end

	zero_array (a: attached ARRAY [INTEGER]): INTEGER
		require
			a.filled_with (0)
		deferred
		ensure
			(a.all_default) implies Result = 0
		end

	resizable (a: attached ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			(a.resizable) implies Result = 0
		end

	only_finite (r: REAL_64): INTEGER
		require
			not r.is_nan and not r.is_positive_infinity
		deferred
		ensure
			(r < 1000000) implies Result = 0
		end

	under_max (r: REAL_64): INTEGER
		require
			r < 5
		deferred
		ensure
			(r < {REAL_64}.max_value) implies Result = 0
		end

	not_inf (r: REAL_64): INTEGER
		require
			r < {REAL_64}.positive_infinity and not r.is_nan
		deferred
		ensure
			(r <= {REAL_64}.max_value) implies Result = 0
		end

	lib_hashable (t: attached HASH_TABLE [INTEGER, HASHABLE]; h: attached HASHABLE): INTEGER
		require
			t.has (h)
		deferred
		ensure
			(h.is_hashable) implies Result = 0
		end

end
