deferred class COV
feature
	

	h1 (a: ARRAY [STRING]; b: ARRAY [ANY]): BOOLEAN
		require
			c0: a.count = 1 and a ~ b and b.count = 2
		deferred
		end

	h2 (a: ARRAYED_LIST [STRING]; b: LIST [READABLE_STRING_8]): BOOLEAN
		require
			c0: a.count = 1 and a ~ b and b.is_empty
		deferred
		end

	h3 (a: ARRAYED_LIST [STRING]; b: LIST [STRING]): BOOLEAN
		require
			c0: a.count = 1 and a ~ b and b.is_empty
		deferred
		end

	h4 (a: ARRAY [STRING]; b: ARRAY [detachable STRING]): BOOLEAN
		require
			c0: a.count = 1 and a ~ b and b.count = 2
		deferred
		end

	h5 (a: ARRAY [INTEGER]; b: ARRAY [ANY]): BOOLEAN
		require
			c0: a = b and a.count = 1 and b.count = 2
		deferred
		end

	h6 (a: ARRAY [INTEGER]; b: ARRAY [ANY]): INTEGER
		require
			c0: a /= Void and a ~ b
		deferred
		ensure
			c0: Result = a.count
			c1: Result = b.count
		end

	h7 (a: HASH_TABLE [INTEGER, STRING]; b: HASH_TABLE [ANY, STRING]): BOOLEAN
		require
			c0: a.count = 1 and a ~ b and b.is_empty
		deferred
		end

	h8 (a: ARRAY [INTEGER]; b: ARRAY [ANY]): BOOLEAN
		require
			c0: a.count = 1 and b.is_equal (a) and b.count = 2
		deferred
		end

end
