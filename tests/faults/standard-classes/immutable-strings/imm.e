note
	model: n, name
deferred class IMM
feature
	n: INTEGER
	name: IMMUTABLE_STRING_8

	j1 (s: IMMUTABLE_STRING_8)
		deferred
		ensure
			c0: n = old s.count
			c1: n = s.count
		end

	j2 (s: IMMUTABLE_STRING_32)
		deferred
		ensure
			c0: n = old n + s.count
			c1: name = old name
			c2: name.count > 0 implies n >= old n
		end

	j3
		deferred
		ensure
			c0: name = old name
			c1: n = name.count
		end

	j4 (s: IMMUTABLE_STRING_8)
		require
			c0: s.is_empty
		deferred
		ensure
			c0: s.count = old s.count + 1
		end

end
