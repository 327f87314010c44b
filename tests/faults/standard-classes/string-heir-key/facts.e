note
	model: n
deferred class FACTS

feature
	n: INTEGER

	n1 (a: NAME; t: HASH_TABLE [INTEGER, STRING]): INTEGER
		require
			t.has (a)
		deferred
		ensure
			(t.has (a.string)) implies Result = 0
		end

	n2 (a: NAME; t: HASH_TABLE [INTEGER, STRING]): INTEGER
		require
			t.has (a) and not t.has (a.string)
		deferred
		ensure
			Result > 0
		end

	n3 (a: NAME; l: LIST [STRING]): INTEGER
		require
			l.object_comparison and l.has (a)
		deferred
		ensure
			(l.has (a.string)) implies Result = 0
		end

	mark: detachable ANY deferred end
end
