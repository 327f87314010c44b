-- Arithmetic is mathematical, division truncates, and conversions and bit operations wrap.

deferred class A

feature

	grows (n: INTEGER): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(n + 1 > n) implies Result = 0
		end

	truncates (n: INTEGER): INTEGER -- expect: complete, sound, feasible
		require
			n = -7
		deferred
		ensure
			(n // 2 = -3 and n \\ 2 = -1) implies Result = 0
		end

	floors (n: INTEGER): INTEGER -- expect: incomplete, sound, feasible
		require
			n = -7
		deferred
		ensure
			(n // 2 = -4) implies Result = 0
		end

	wraps (n: INTEGER): INTEGER -- expect: complete, sound, feasible
		require
			n = 257
		deferred
		ensure
			(n.as_natural_8 = 1) implies Result = 0
		end

	bits (n: NATURAL_8): INTEGER -- expect: complete, sound, feasible
		require
			n = 129
		deferred
		ensure
			((n |<< 1) = 2) implies Result = 0
		end

end
