-- The kernel and value classes have contracts.

deferred class A

feature

	order (a, b: attached STRING): INTEGER -- expect: complete, sound, feasible
		require
			a < b
		deferred
		ensure
			(not (b < a)) implies Result = 0
		end

	hash (h: attached HASHABLE): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(h.hash_code >= 0) implies Result = 0
		end

	character (c: CHARACTER): INTEGER -- expect: complete, sound, feasible
		require
			c = '7'
		deferred
		ensure
			(c.is_digit) implies Result = 0
		end

	any_character (c: CHARACTER): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(c.is_digit) implies Result = 0
		end

	cell (x: INTEGER): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			((create {CELL [INTEGER]}.put (x)).item = x) implies Result = 0
		end

end
