note
	model: tag

deferred class PLAIN

feature

	tag: INTEGER

	comparable_tilde (a, b: COMPARABLE): BOOLEAN
		require
			a <= b and b <= a
		deferred
		ensure
			(a ~ b) implies Result
		end

	readable_tilde (a, b: READABLE_STRING_8): BOOLEAN
		require
			a <= b and b <= a
		deferred
		ensure
			(a ~ b) implies Result
		end

	list_is_equal (a, b: LIST [INTEGER]): BOOLEAN
		require
			a.is_equal (b)
		deferred
		ensure
			(a ~ b) implies Result
		end

	readable_has (l: ARRAYED_LIST [READABLE_STRING_8]; s: READABLE_STRING_8): BOOLEAN
		require
			l.object_comparison and l.count = 1 and then l.first.same_string (s)
		deferred
		ensure
			(l.has (s)) implies Result
		end

	readable_key (t: HASH_TABLE [INTEGER, READABLE_STRING_8]; s: READABLE_STRING_8): BOOLEAN
		require
			across t as c some c.key.same_string (s) end
		deferred
		ensure
			(t.has (s)) implies Result
		end

	stored_key_class (t: HASH_TABLE [INTEGER, READABLE_STRING_8]): BOOLEAN
		deferred
		ensure
			(across t as c all across t as d all c.key.same_string (d.key) implies c.item = d.item end end) implies Result
		end

	table_kinds (a, b: HASH_TABLE [INTEGER, READABLE_STRING_GENERAL]): BOOLEAN
		require
			a.is_empty and b.is_empty and a.object_comparison = b.object_comparison
		deferred
		ensure
			(a ~ b) implies Result
		end

	linked_kinds (a, b: LINKED_LIST [INTEGER]): BOOLEAN
		require
			a.is_equal (b)
		deferred
		ensure
			(a ~ b) implies Result
		end

	array_kinds (a, b: ARRAY [INTEGER]): BOOLEAN
		require
			a.is_equal (b)
		deferred
		ensure
			(a ~ b) implies Result
		end

	known_kinds (a, b: ARRAYED_LIST [INTEGER]): BOOLEAN
		require
			a.is_equal (b) and not a.same_type (b)
		deferred
		ensure
			(a ~ b) implies Result
		end

	list_kinds (a, b: ARRAYED_LIST [INTEGER]): BOOLEAN
		require
			a.is_empty and b.is_empty and a.object_comparison = b.object_comparison
		deferred
		ensure
			(a ~ b) implies Result
		end

	dispenser_same_type (a, b: STACK [INTEGER]): BOOLEAN
		require
			a.same_type (b) and a.count = 2 and b.count = 2 and a.is_equal (b)
		deferred
		ensure
			(a.item = b.item) implies Result
		end

	container_equal (a, b: CONTAINER [INTEGER]): BOOLEAN
		require
			a ~ b
		deferred
		ensure
			(a.is_empty = b.is_empty) implies Result
		end

	finite_equal (a, b: FINITE [INTEGER]): BOOLEAN
		require
			a ~ b
		deferred
		ensure
			(a.count = b.count) implies Result
		end

	set_equal (a, b: SET [INTEGER]): BOOLEAN
		require
			a ~ b
		deferred
		ensure
			(a.has (1) = b.has (1)) implies Result
		end

	sequence_equal (a, b: SEQUENCE [INTEGER]): BOOLEAN
		require
			a ~ b
		deferred
		ensure
			(a.count = b.count) implies Result
		end

	queue_equal (a, b: QUEUE [INTEGER]): BOOLEAN
		require
			a ~ b
		deferred
		ensure
			(a.count = b.count) implies Result
		end

	arrayed_stack_equal (a, b: ARRAYED_STACK [INTEGER]): BOOLEAN
		require
			a ~ b and not a.is_empty
		deferred
		ensure
			(a.item = b.item) implies Result
		end

	linked_queue_equal (a, b: LINKED_QUEUE [INTEGER]): BOOLEAN
		require
			a ~ b and not a.is_empty
		deferred
		ensure
			(a.item = b.item) implies Result
		end

	arrayed_queue_default (a, b: ARRAYED_QUEUE [INTEGER]): BOOLEAN
		require
			a ~ b
		deferred
		ensure
			(a.capacity = b.capacity) implies Result
		end

	list_equal_cursor (a, b: LINKED_LIST [INTEGER]): BOOLEAN
		require
			a ~ b
		deferred
		ensure
			(a.index = b.index) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
