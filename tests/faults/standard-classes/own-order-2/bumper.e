note
	model: tag

deferred class BUMPER

feature

	tag: INTEGER

	bump (a: VERSION)
		require
			a.major < 10
		deferred
		ensure
			c0: a > old a.twin
		end

	overtake (a, b: VERSION)
		require
			a < b and b.major < 10
		deferred
		ensure
			c0: a.major = old b.major + 1
			c1: a > b
		end

	bump_explicit (a: VERSION)
		require
			a.major < 10
		deferred
		ensure
			c0: a.major = old a.major + 1
			c1: a > old a.twin
		end

	lower_it (a: VERSION)
		require
			a.major > 0
		deferred
		ensure
			c0: a.major = old a.major - 1
			c1: a < old a.twin
		end

	overtake_one (a, b: VERSION)
		require
			a.major = 0 and b.major = 1 and a < b
		deferred
		ensure
			c0: a.major = 2
			c1: b.major = 1
			c2: b < a
		end

	drop (a: VERSION)
		require
			a.major > 0
		deferred
		ensure
			c0: a < old a.twin
		end

	align (a, b: VERSION)
		require
			a.same_type (b)
		deferred
		ensure
			c0: a ~ b
		end

feature {NONE}

	spare: detachable ANY


end
