deferred class CF
feature
	

	b1 (a: ARRAY [STRING]): BOOLEAN
		require
			c0: a.count = 1 and not a.object_comparison and a.has (a [a.lower].twin)
		deferred
		end

	b2 (a: ARRAY [STRING]): BOOLEAN
		require
			c0: a.count = 1 and a.object_comparison and not a.has (a [a.lower].twin)
		deferred
		end

	b3 (a: ARRAY [INTEGER]): BOOLEAN
		require
			c0: a ~ <<1, 2>> and a.lower = 0
		deferred
		end

	b5 (a, b: LIST [INTEGER]): BOOLEAN
		require
			c0: a.is_empty and b.is_empty and a.object_comparison = b.object_comparison and a /~ b
		deferred
		end

	b6 (a: ARRAYED_LIST [INTEGER]): BOOLEAN
		require
			c0: a.count = 1 and a.twin.first /= a.first
		deferred
		end

	b7 (a: LINKED_LIST [INTEGER]): BOOLEAN
		require
			c0: a.index = 1 and a.count = 1 and a.twin.off
		deferred
		end

	b8 (t: HASH_TABLE [INTEGER, STRING]; s, u: STRING): BOOLEAN
		require
			c0: t.has (s) and s ~ u and not t.has (u)
		deferred
		end

	b9 (t: HASH_TABLE [INTEGER, STRING]): BOOLEAN
		require
			c0: t.count = 1 and t.has ("a") and across t as c all c.key /~ "a" end
		deferred
		end

	b10 (t: HASH_TABLE [INTEGER, STRING]; s: STRING): BOOLEAN
		require
			c0: t.has (s) and across t as c all c.key /= s end
		deferred
		end

	b11 (t: HASH_TABLE [INTEGER, STRING]; s: STRING): BOOLEAN
		require
			c0: not t.has (s) and across t as c some c.key = s end
		deferred
		end

	b12 (t: STRING_TABLE [INTEGER]): BOOLEAN
		require
			c0: t.has ("a") and not t.has ({STRING_32} "a")
		deferred
		end

	b14 (t: HASH_TABLE [INTEGER, HASHABLE]; s, u: STRING): BOOLEAN
		require
			c0: t.has (s) and s ~ u and not t.has (u)
		deferred
		end

	b15 (t: HASH_TABLE [INTEGER, HASHABLE]): BOOLEAN
		require
			c0: t.count = 1 and t.has ("a") and t.has ("b")
		deferred
		end

	b16 (t: HASH_TABLE [INTEGER, HASHABLE]): BOOLEAN
		require
			c0: t.count = 1 and t.has (1) and t.has ('a')
		deferred
		end

	b17 (l: ARRAYED_LIST [ANY]; s, u: STRING): BOOLEAN
		require
			c0: l.object_comparison and l.has (s) and s ~ u and not l.has (u)
		deferred
		end

	b18 (s: ARRAYED_STACK [INTEGER]): BOOLEAN
		require
			c0: s.count = 2 and s.linear_representation.first /= s.item
		deferred
		end

	b19 (s: LINKED_QUEUE [INTEGER]): BOOLEAN
		require
			c0: s.count = 2 and s.linear_representation.first /= s.item
		deferred
		end

	b20 (s: ARRAYED_STACK [INTEGER]; t: STACK [INTEGER]): BOOLEAN
		require
			c0: s = t and s.count = 2 and s.item /= t.item
		deferred
		end

	b21 (s: ARRAYED_LIST [INTEGER]; t: FINITE [INTEGER]): BOOLEAN
		require
			c0: s = t and s.count /= t.count
		deferred
		end

	b22 (a: ARRAY [INTEGER]; b: ARRAY [ANY]): BOOLEAN
		require
			c0: a.count = 1 and a ~ b and b.count = 2
		deferred
		end

	b23 (a: ARRAY [ARRAY [INTEGER]]; b: ARRAY [INTEGER]): BOOLEAN
		require
			c0: a.object_comparison and a.has (b) and not a.has (b.twin)
		deferred
		end

	b24 (a: ARRAYED_LIST [STRING]): BOOLEAN
		require
			c0: a.count = 2 and a [1] ~ a [2] and a.occurrences (a [1]) = 1
		deferred
		end

	b25 (a: ARRAYED_LIST [detachable STRING]): BOOLEAN
		require
			c0: a.object_comparison and a.count = 1 and a.first = Void and not a.has (Void)
		deferred
		end

	b26 (a, b: CELL [STRING]): BOOLEAN
		require
			c0: a.item ~ b.item and a /~ b
		deferred
		end

	b27 (a, b: CELL [STRING]): BOOLEAN
		require
			c0: a.item /= b.item and a ~ b
		deferred
		end

	b29 (t: HASH_TABLE [STRING, INTEGER]): BOOLEAN
		require
			c0: t.count = 1 and t.has (0) and t.twin [0] /= t [0]
		deferred
		end

	b30 (t: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		require
			c0: t.count = 1 and t.has (1) and t [1] = 5 and not t.linear_representation.has (5)
		deferred
		end

	b31 (a: ARRAY [INTEGER]): BOOLEAN
		require
			c0: a.is_empty and a.lower = 5 and a.twin.lower /= 5
		deferred
		end

	b32 (a: ARRAYED_LIST [INTEGER]): BOOLEAN
		require
			c0: a.count = 1 and a.twin.capacity < a.count
		deferred
		end

	b34 (a: ARRAYED_LIST [STRING]): BOOLEAN
		require
			c0: a.count = 1 and a.to_array.twin.item (1) /= a.first
		deferred
		end

	b35 (a, b: ARRAY [INTEGER]): BOOLEAN
		require
			c0: deep_equal (a, b) and a.count /= b.count
		deferred
		end

	b36 (a: ARRAY2 [INTEGER]; b: ARRAY2 [INTEGER]): BOOLEAN
		require
			c0: a ~ b and a.height /= b.height
		deferred
		end

	b37 (a, b: ARRAYED_LIST [INTEGER]; x, y: ANY): BOOLEAN
		require
			c0: x = a and y = b and x ~ y and a.count /= b.count
		deferred
		end

	b38 (a: ARRAYED_SET [STRING]): BOOLEAN
		require
			c0: a.count = 2 and across a as c all c.item ~ "a" end
		deferred
		end

	b39 (t: HASH_TABLE [INTEGER, STRING]): BOOLEAN
		require
			c0: t.count = 2 and across t as c all c.key.is_empty end
		deferred
		end

	b40 (t: HASH_TABLE [INTEGER, READABLE_STRING_GENERAL]): BOOLEAN
		require
			c0: t.count = 2 and across t as c all c.key.same_string ("a") end
		deferred
		end

	b41 (t: STRING_TABLE [INTEGER]): BOOLEAN
		require
			c0: t.count = 1 and across t as c all attached {STRING_32} c.key end
		deferred
		end

	b42 (t: HASH_TABLE [INTEGER, STRING]; l: ARRAYED_LIST [STRING]): BOOLEAN
		require
			c0: t.count = 1 and not l.object_comparison and across t as c all l.has (c.key) end
		deferred
		end

	b43 (t: HASH_TABLE [STRING, STRING]): BOOLEAN
		require
			c0: t.count = 1 and across t as c all c.key = c.item and c.key /~ c.item end
		deferred
		end

	b44 (t, u: HASH_TABLE [INTEGER, STRING]): BOOLEAN
		require
			c0: t.count = 1 and t ~ u and across t as c all across u as d all c.key /= d.key end end
		deferred
		end

	b45 (t: STRING_TABLE [INTEGER]): BOOLEAN
		require
			c0: t.count = 1 and across t as c all c.key.count = 1 and then c.key.code (1) > 300 end
		deferred
		end

	b46 (t: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		require
			c0: not t.found and t.has_key (1)
		deferred
		end

	b47 (t: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		require
			c0: t.has_key (1) and then t.found_item /= t [1]
		deferred
		end

	b48 (t: HASH_TABLE [INTEGER, INTEGER]): BOOLEAN
		require
			c0: (t.has_key (1) and then t.found_item = 3) and then (t.has_key (2) and then t.found_item = 4)
		deferred
		end

end
