deferred class TL
feature
	

	i1 (t: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		require
			c0: t.has (1) and t [1] = 3 and t.found_item = 0
		deferred
		ensure
			c0: t.has_key (1) and then Result = t.found_item
			c1: Result = 3
		end

	i2 (t: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		require
			c0: t.has (1)
		deferred
		ensure
			c0: t.has_key (1) and then Result = t.found_item
		end

	i3 (t: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		require
			c0: t.not_found and then t.has_key (1) and then t.found
		deferred
		end

	i4 (t: HASH_TABLE [INTEGER, READABLE_STRING_8]): BOOLEAN
		require
			c0: t.count = 2 and across t as c all c.key.is_empty end
		deferred
		end

	i5 (t: HASH_TABLE [INTEGER, READABLE_STRING_8]; s: READABLE_STRING_8): BOOLEAN
		require
			c0: not t.has (s) and across t as c some c.key.same_string (s) end
		deferred
		end

	i6 (t: HASH_TABLE [INTEGER, READABLE_STRING_GENERAL]; s: READABLE_STRING_GENERAL): BOOLEAN
		deferred
		ensure
			c0: Result = t.has (s)
			c1: Result = across t as c some c.key.same_string (s) end
		end

	i7 (t: HASH_TABLE [INTEGER, STRING]; s: STRING): BOOLEAN
		require
			c0: t.has (s) and across t as c some c.key = s end
		deferred
		end

	i8 (t: HASH_TABLE [INTEGER, INTEGER])
		require
			c0: t.has (1) and t.has (2) and t [1] /= t [2]
		deferred
		ensure
			c0: t.has_key (1) and then t.found_item = old t [1]
			c1: t.has_key (2) and then t.found_item = old t [2]
		end

end
