note
	model: tag

deferred class ORDERED [G -> COMPARABLE]

feature

	tag: INTEGER

	trichotomy (a, b: G): BOOLEAN
		require
			a.same_type (b)
		deferred
		ensure
			(a < b or a ~ b or a > b) implies Result
		end

	other_types (a, b: G): BOOLEAN
		require
			a <= b and b <= a
		deferred
		ensure
			(a ~ b) implies Result
		end

	identity (a, b: G): BOOLEAN
		require
			a ~ b
		deferred
		ensure
			(a = b) implies Result
		end

	transitive (a, b, c: G): BOOLEAN
		require
			a <= b and b <= c
		deferred
		ensure
			(a <= c) implies Result
		end

	twin_order (a, b: G): BOOLEAN
		require
			a < b
		deferred
		ensure
			(a.twin < b) implies Result
		end

	twin_equal (a: G): BOOLEAN
		deferred
		ensure
			(a.twin ~ a) implies Result
		end

	twin_new (a: G): BOOLEAN
		deferred
		ensure
			(a.twin /= a) implies Result
		end

	max_bound (a, b: G): BOOLEAN
		deferred
		ensure
			(a.max (b) >= a and a.min (b) <= b) implies Result
		end

	max_commutes (a, b: G): BOOLEAN
		deferred
		ensure
			(a.max (b) = b.max (a)) implies Result
		end

	three_way (a, b: G): BOOLEAN
		deferred
		ensure
			(a.three_way_comparison (b) = - b.three_way_comparison (a)) implies Result
		end

	sorted_has (l: ARRAYED_LIST [G]; v: G): BOOLEAN
		require
			across l is x all x < v end
		deferred
		ensure
			(not l.has (v)) implies Result
		end

	as_strings (a, b: G): BOOLEAN
		require
			attached {STRING} a as x and then attached {STRING} b as y and then x < y
		deferred
		ensure
			(a < b) implies Result
		end

	as_integers (a, b: G): BOOLEAN
		require
			attached {INTEGER} a as x and then attached {INTEGER} b as y and then x < y
		deferred
		ensure
			(a < b) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
