deferred class WORD
inherit
	STRING_8
feature
	

	g1
		deferred
		ensure
			c0: is_empty
		end

	g2 (s: STRING)
		deferred
		ensure
			c0: same_string (old s.twin)
		end

	g3 (s: STRING): BOOLEAN
		require
			c0: s = Current
		deferred
		end

	g4 (s: STRING): BOOLEAN
		require
			c0: same_string (s) and s /~ Current
		deferred
		end

	g5: INTEGER
		deferred
		ensure
			c0: Result = count
		end

	g6
		deferred
		ensure
			c0: same_string (old as_upper)
		end

	g7 (s: READABLE_STRING_8): BOOLEAN
		require
			c0: s = Current and s.count /= count
		deferred
		end

	g8 (s: READABLE_STRING_8)
		require
			c0: s = Current
		deferred
		ensure
			c0: count = old count + 1
			c1: s.count = count
		end

	g9 (s: READABLE_STRING_8)
		deferred
		ensure
			c0: count = old count + 1
			c1: starts_with (old twin)
			c2: item (count) = 'x'
		end

end
