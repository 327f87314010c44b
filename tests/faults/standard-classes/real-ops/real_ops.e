note
	model: level

deferred class REAL_OPS

feature

	level: INTEGER

	round_half (r: REAL_64): INTEGER
		require
			r = -2.5
		deferred
		ensure
			(r.rounded = -3 and r.ceiling = -2 and r.truncated_to_integer = -2) implies Result = 0
		end

	finite (r: REAL_64): INTEGER
		require
			not r.is_nan and not r.is_positive_infinity
		deferred
		ensure
			(r <= {REAL_64}.max_value) implies Result = 0
		end

	two_max : INTEGER
		deferred
		ensure
			({REAL_32}.max_value.to_double * 2 < {REAL_64}.max_value) implies Result = 0
		end

	square (i: INTEGER_64): INTEGER
		deferred
		ensure
			(i.to_double * i.to_double < {REAL_64}.max_value) implies Result = 0
		end

	int_div (i: INTEGER): INTEGER
		require
			i = 1
		deferred
		ensure
			(i / 2 = 0.5) implies Result = 0
		end

	trunc (r: REAL_64): INTEGER
		require
			r > -5 and r < 5
		deferred
		ensure
			(r.floor = r.truncated_to_integer) implies Result = 0
		end

end
