note
	model: n
deferred class FACTS

feature
	n: INTEGER

	t1 (a: LINKED_LIST [INTEGER]): INTEGER
		deferred
		ensure
			(a.twin.off = a.off) implies Result = 0
		end

	t2 (a: ARRAYED_LIST [INTEGER]): INTEGER
		require
			not a.off
		deferred
		ensure
			(not a.twin.off and then a.twin.item = a.item) implies Result = 0
		end

	t3 (a: ARRAY [STRING]): INTEGER
		deferred
		ensure
			(a.twin ~ a) implies Result = 0
		end

	t4 (a: SPECIAL [INTEGER]): INTEGER
		deferred
		ensure
			(a.twin.count = a.count) implies Result = 0
		end

	t5 (a: ARRAYED_STACK [INTEGER]): INTEGER
		require
			not a.is_empty
		deferred
		ensure
			(a.twin.item = a.item) implies Result = 0
		end

	t6 (a: STACK [INTEGER]): INTEGER
		deferred
		ensure
			(a.twin ~ a) implies Result = 0
		end

	t7 (a: QUEUE [INTEGER]): INTEGER
		deferred
		ensure
			(a.twin.is_equal (a)) implies Result = 0
		end

	t8 (a: CONTAINER [INTEGER]): INTEGER
		deferred
		ensure
			(a.twin ~ a) implies Result = 0
		end

	t9 (a: ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			(a.standard_twin.count = a.count) implies Result = 0
		end

	t10 (a: ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			(a.deep_twin ~ a) implies Result = 0
		end

	t11 (a, b: ARRAY [INTEGER]): INTEGER
		require
			deep_equal (a, b)
		deferred
		ensure
			(a.count = b.count) implies Result = 0
		end

	t12 (a: ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			(a.subarray (a.lower, a.upper).same_items (a)) implies Result = 0
		end

	t13 (a: ITERABLE [INTEGER]): INTEGER
		require
			across a as c all c.item > 0 end
		deferred
		ensure
			(across a.twin as c all c.item > 0 end) implies Result = 0
		end

	t14 (a: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		deferred
		ensure
			(a.twin.capacity = a.capacity) implies Result = 0
		end

	t15 (a: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		deferred
		ensure
			(a.twin.current_keys ~ a.current_keys) implies Result = 0
		end

	t16 (a: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		deferred
		ensure
			(a.current_keys ~ a.current_keys) implies Result = 0
		end

	t17 (a: LINKED_LIST [INTEGER]): INTEGER
		deferred
		ensure
			(a.linear_representation = a) implies Result = 0
		end

	t18 (a: ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			(a.linear_representation ~ a.linear_representation) implies Result = 0
		end

	t19 (a: ARRAYED_LIST [INTEGER]): INTEGER
		deferred
		ensure
			(a.to_array ~ a.to_array) implies Result = 0
		end

	t20 (a: CHARACTER_32): INTEGER
		deferred
		ensure
			(a.as_lower.as_lower = a.as_lower) implies Result = 0
		end

	t21 (a: STRING): INTEGER
		deferred
		ensure
			(a.split (',') ~ a.split (',')) implies Result = 0
		end

	t22 (a, b: STRING): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.is_integer = b.is_integer) implies Result = 0
		end

	t23 (a, b: STRING): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.case_insensitive_hash_code = b.case_insensitive_hash_code) implies Result = 0
		end

	t24 (a: STRING): INTEGER
		deferred
		ensure
			(a.twin.hash_code = a.hash_code) implies Result = 0
		end

	t25 (a: ARRAY [STRING]): INTEGER
		require
			a.count = 1
		deferred
		ensure
			(a.out ~ a.out) implies Result = 0
		end

	t26 (a: STRING): INTEGER
		deferred
		ensure
			(attached {ITERABLE [CHARACTER]} a as c and then across c as x all a.has (x.item) end) implies Result = 0
		end

	t27 (a: LIST [INTEGER]): INTEGER
		deferred
		ensure
			(a.count = a.occurrences (1) implies across a as c all c.item = 1 end) implies Result = 0
		end

	t28 (a: ARRAYED_QUEUE [INTEGER]; b: LINKED_QUEUE [INTEGER]): INTEGER
		deferred
		ensure
			(not a.same_type (b)) implies Result = 0
		end

	mark: detachable ANY deferred end
end
