note
	model: level

deferred class LIST_CURSORS

feature

	level: INTEGER

	cursor_item (l: attached ARRAYED_LIST [INTEGER]): INTEGER
		require
			not l.is_empty
		deferred
		ensure
			(l.new_cursor.item = l.first) implies Result = 0
		end

	cursor_one (a: attached ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			(a.new_cursor.cursor_index = 1) implies Result = 0
		end

	own_cursor (l: attached LINKED_LIST [INTEGER]): INTEGER
		deferred
		ensure
			(l.valid_cursor (l.cursor)) implies Result = 0
		end

	twin_index (l: attached ARRAYED_LIST [INTEGER]): INTEGER
		deferred
		ensure
			(l.twin.index = l.index) implies Result = 0
		end

	idx_of (l: attached LIST [INTEGER]; v: INTEGER): INTEGER
		require
			l.has (v)
		deferred
		ensure
			(l [l.index_of (v, 1)] = v) implies Result = 0
		end

	lin_before (a: attached ARRAY [INTEGER]): INTEGER
		deferred
		ensure
			(a.linear_representation.index = 0) implies Result = 0
		end

	lq_off (q: attached LINKED_QUEUE [INTEGER]): INTEGER
		deferred
		ensure
			(q.off) implies Result = 0
		end

	as_off (s: attached ARRAYED_STACK [INTEGER]): INTEGER
		deferred
		ensure
			(s.off = s.is_empty) implies Result = 0
		end

end
