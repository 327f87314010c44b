note
	model: v, next
class NODE
create make, loop_, after, behind, counted, zeroed, fresh, unseen, unseen2, unseen3, unseen4, unseen5, unseen6
feature
	v: INTEGER
	next: detachable NODE
feature {NONE}
	make (k: INTEGER)
		do
		ensure
			v = k; next = Void
		end

	loop_
		do
		ensure
			v = 0; next = Current
		end

	after (o: NODE)
		do
		ensure
			next = o; v = o.v + 1; o.v = old o.v
		end

	behind (o: NODE)
		do
		ensure
			o.next = Current; next = old o.next; v = 0
		end

	counted
		do
		ensure
			v = old v + 1; next = Void
		end

	zeroed
		do
		ensure
			v = old v; v = 0; next = Void
		end

	fresh (o: NODE)
		do
		ensure
			next = Void; v = (if old o.next = Current then 1 else 0 end)
		end

	unseen (o: NODE)
		require
			o.next = Current
		do
		ensure
			v > 0
		end

	unseen2 (s: MML_SET [NODE])
		do
		ensure
			next = Void; v = 0; not s.has (Current)
		end

	unseen3 (l: ARRAYED_LIST [NODE])
		require
			not l.object_comparison
		do
		ensure
			next = Void; v = 0; not old l.has (Current)
		end

	unseen4 (c: CELL [ANY])
		do
		ensure
			next = Void; v = 0; old c.item /= Current
		end

	unseen5 (t: TUPLE [x: NODE])
		do
		ensure
			next = Void; v = 0; t.x /= Current
		end

	unseen6 (x: ANY)
		do
		ensure
			next = Void; v = 0; x /= Current
		end
end
