note
	model: n
deferred class MO
feature
	n: INTEGER
feature
	n1 (a: ARRAYED_LIST [CELL [detachable ANY]]): INTEGER
		require a.count = 1 and a [1].item = Void
		deferred
		ensure (across a as x all @ x.cursor_index = 1 and x.item = Void end) implies Result = 0
		end

	n2 (a: ARRAYED_LIST [INTEGER]): INTEGER
		require a.is_empty
		deferred
		ensure (across a as x all x > 0 end) implies Result = 0
		end

	n3 (a: ARRAYED_LIST [CELL [detachable ANY]]): INTEGER
		require a.count = 1 and a [1].item = Void
		deferred
		ensure (across a as x all not attached x.item end) implies Result = 0
		end

	n4 (a: HASH_TABLE [TUPLE [key: INTEGER], INTEGER]): INTEGER
		require a.count = 1 and a.has (1) and then attached a [1] as t and then t.key = 2
		deferred
		ensure (across a as x all x.key = 2 and @ x.key = 1 end) implies Result = 0
		end

	n5 (a: ARRAYED_LIST [STRING]): INTEGER
		require a.count = 1 and a [1].count = 1 and a [1] [1] = 'a'
		deferred
		ensure (across a as x all x.item (1) = 'a' end) implies Result = 0
		end

	n6 (a: ARRAYED_LIST [CELL [detachable ANY]]): INTEGER
		require a.count = 1 and a [1].item = Void
		deferred
		ensure (∀ x: a ¦ x.item = Void) implies Result = 0
		end

	n7 (a: ARRAYED_STACK [INTEGER]): INTEGER
		require a.count = 2
		deferred
		ensure (across a as c all @ c.is_last implies c = a.item end) implies Result = 0
		end

	n8 (a: ARRAY [INTEGER]): INTEGER
		require a.lower = 5 and a.count = 2
		deferred
		ensure (across a.new_cursor.reversed as c all @ c.is_first implies @ c.target_index = 6 end) implies Result = 0
		end

	n9 (a: ARRAYED_LIST [INTEGER]): INTEGER
		require a.count = 2 and a [1] = 1 and a [2] = 0
		deferred
		ensure (a.there_exists (agent (x: INTEGER): BOOLEAN do Result := 1 // x = 1 end)) implies Result = 0
		end

	n10 (a: INTEGER_INTERVAL): INTEGER
		require a.lower = 3 and a.upper = 4
		deferred
		ensure (across a as c all c >= 3 and @ c.target_index = c end) implies Result = 0
		end

	n11 : INTEGER
		deferred
		ensure ((1 |..| 3).for_all (agent (i: INTEGER): BOOLEAN do Result := i > 0 end) and (1 |..| 3).hold_count (agent (i: INTEGER): BOOLEAN do Result := i > 1 end) = 2) implies Result = 0
		end

	n12 : INTEGER
		deferred
		ensure ((1 |..| 2).exists (agent (i: INTEGER): BOOLEAN do Result := 1 // (2 - i) = 1 end)) implies Result = 0
		end

	n13 (a: ARRAYED_SET [INTEGER]): INTEGER
		require a.count = 2
		deferred
		ensure (across a as x all across a as y all x = y implies @ x.cursor_index = @ y.cursor_index end end) implies Result = 0
		end

	n14 (a: HASH_TABLE [INTEGER, INTEGER]): INTEGER
		require not a.is_empty
		deferred
		ensure (across a as x some a.has (@ x.key) end) implies Result = 0
		end

	n15 (a: ARRAY2 [INTEGER]): INTEGER
		require a.height = 1 and a.width = 2
		deferred
		ensure (across a as x some x = a [1, 2] end) implies Result = 0
		end

	n16 (a: LINKED_QUEUE [INTEGER]): INTEGER
		require a.count = 2
		deferred
		ensure (across a as c all @ c.is_first implies c = a.item end) implies Result = 0
		end


end
