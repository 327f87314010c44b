note
	model: text, n
deferred class BUF
feature
	text: STRING
	n: INTEGER

	c1 (s: STRING)
		deferred
		ensure
			c0: text = old text
			c1: text ~ old text.twin + old s.twin
		end

	c2 (c: CHARACTER)
		deferred
		ensure
			c0: text = old text
			c1: text.count = old text.count + 1
			c2: text.starts_with (old text.twin)
			c3: text [text.count] = c
		end

	c3
		deferred
		ensure
			c0: text = old text
			c1: text.is_empty
		end

	c4 (s: STRING)
		deferred
		ensure
			c0: s ~ old s.as_upper
		end

	c5 (s: STRING)
		deferred
		ensure
			c0: s.count = old s.count + 1
		end

	c6 (s: STRING)
		deferred
		ensure
			c0: text ~ s
			c1: text /= s
		end

	c7 (s: STRING)
		deferred
		ensure
			c0: text.same_string (old text + s)
		end

	c8 (s: IMMUTABLE_STRING_8)
		require
			c0: s.count < 3
		deferred
		ensure
			c0: s.count = old s.count + 1
		end

	c9 (s: IMMUTABLE_STRING_8)
		deferred
		ensure
			c0: s.count = old s.count
			c1: n = s.count
		end

	c10 (s: STRING; t: HASH_TABLE [INTEGER, STRING])
		require
			c0: t.has (s)
		deferred
		ensure
			c0: n = old s.count
			c1: s ~ old s.twin
		end

	c11 (s: STRING; l: ARRAYED_LIST [STRING])
		require
			c0: l.count = 1 and l.first = s
		deferred
		ensure
			c0: s ~ old (s + "x")
			c1: n = old l.first.count
		end

	c12 (s: STRING; a: ANY)
		require
			c0: a = s
		deferred
		ensure
			c0: s ~ old (s + "x")
			c1: a ~ s
		end

	c13 (s: STRING; f: FINITE [CHARACTER])
		require
			c0: f = s
		deferred
		ensure
			c0: s ~ old (s + "x")
			c1: f.count = old f.count + 1
		end

	c14 (s: STRING)
		deferred
		ensure
			c0: s.hash_code = old s.hash_code
			c1: s ~ old s.twin
		end

	c15 (s: STRING; h: HASHABLE)
		require
			c0: h = s and s.is_empty
		deferred
		ensure
			c0: s ~ "a"
			c1: old s.is_empty
			c2: h.hash_code /= old h.hash_code
		end

	c16 (s, t: STRING)
		require
			c0: s /= t
		deferred
		ensure
			c0: s ~ old t.twin
			c1: t ~ old s.twin
		end

	c17 (s: STRING)
		deferred
		ensure
			c0: text = s
		end

	c18: STRING
		deferred
		ensure
			c0: Result ~ text.as_upper
		end

	c19: READABLE_STRING_8
		deferred
		ensure
			c0: Result.count = text.count
		end

	c20 (l: ARRAYED_LIST [STRING])
		require
			c0: l.count = 1
		deferred
		ensure
			c0: l.first = old l.first
			c1: l.count = 1
			c2: l.first.count = old l.first.count + 1
		end

	c21 (s: STRING)
		deferred
		ensure
			c0: text = old text
			c1: text ~ old s.twin
		end

	c22 (s: STRING)
		require
			c0: s /= text
		deferred
		ensure
			c0: text = old text
			c1: text ~ s + old text.twin
		end

end
