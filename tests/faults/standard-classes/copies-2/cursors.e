note
	model: n
deferred class CURSORS
feature
	n: INTEGER

	at_end (a: LINKED_LIST [INTEGER])
		require
			a.count = 2; a.index = 1
		deferred
		ensure
			n = old n; a.count = old a.count; old (a.twin.index = 2)
		end

	reset (r: READER)
		require
			r.position = 3
		deferred
		ensure
			n = old n; old (r.twin.position = 0)
		end
end
