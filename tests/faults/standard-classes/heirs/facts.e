note
	model: n
deferred class FACTS

feature
	n: INTEGER

	h1 (a, b: TAGGED_LIST): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.tag = b.tag) implies Result = 0
		end

	h2 (a: TAGGED_LIST): INTEGER
		deferred
		ensure
			(a.twin.count = a.count) implies Result = 0
		end

	h3 (a, b: TAGGED_ARRAY): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.tag = b.tag) implies Result = 0
		end

	h4 (a: TAGGED_ARRAY): INTEGER
		deferred
		ensure
			(a.twin.count = a.count and a.twin.tag = a.tag) implies Result = 0
		end

	h5 (a, b: TAGGED_TABLE): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.tag = b.tag) implies Result = 0
		end

	h6 (a, b: TAGGED_CELL): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.tag = b.tag and a.item = b.item) implies Result = 0
		end

	h7 (a, b: TAGGED_TEXT): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.tag = b.tag) implies Result = 0
		end

	h8 (a: TAGGED_TEXT): INTEGER
		deferred
		ensure
			(a.twin.tag = a.tag) implies Result = 0
		end

	h9 (a, b: HOLDER): INTEGER
		require
			a.items ~ b.items
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	h10 (a: HOLDER): INTEGER
		deferred
		ensure
			(a.twin.items = a.items) implies Result = 0
		end

	h11 (a: TAGGED_CELL): INTEGER
		deferred
		ensure
			(a.twin.item = a.item) implies Result = 0
		end

	h12 (a: TAGGED_LIST; b: ARRAYED_LIST [INTEGER]): INTEGER
		require
			a = b
		deferred
		ensure
			(a.count = b.count) implies Result = 0
		end

	h13 (a: TAGGED_TEXT): INTEGER
		deferred
		ensure
			(a.as_lower.count = a.count) implies Result = 0
		end

	h14 (a: TAGGED_TEXT; s: STRING): INTEGER
		require
			a.same_string (s)
		deferred
		ensure
			(s.same_string (a)) implies Result = 0
		end

	h15 (a: TAGGED_TEXT; t: HASH_TABLE [INTEGER, STRING]): INTEGER
		require
			t.has (a)
		deferred
		ensure
			(t.has (a.string)) implies Result = 0
		end

	h16 (a: TAGGED_TEXT; l: LIST [STRING]): INTEGER
		require
			l.has (a)
		deferred
		ensure
			(not l.is_empty) implies Result = 0
		end

	h17 (a: STRING): INTEGER
		deferred
		ensure
			(not attached {TAGGED_TEXT} a) implies Result = 0
		end

	h18 (a, b: STRING): INTEGER
		require
			a.same_string (b)
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	mark: detachable ANY deferred end
end
