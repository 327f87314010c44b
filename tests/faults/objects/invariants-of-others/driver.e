note
	model: k, w
deferred class DRIVER
feature
	k: INTEGER
	w: attached WATCH
	up (x: attached BOX)
		deferred
		ensure x.v = old x.v + 1
		end
	up2 (x: attached BOX)
		require x /= w.b
		deferred
		ensure x.v = old x.v + 1
		end
	up3 (x: attached BOX; s: MML_SEQUENCE [attached WATCH])
		require x /= w.b; s.count = 1; s [1].b = x; s [1].m = x.v
		deferred
		ensure x.v = old x.v + 1
		end
	up4 (x: attached BOX; s: MML_SEQUENCE [attached WATCH])
		require x /= w.b; s.count = 1; across s as e all e.item.b = x and e.item.m = x.v end
		deferred
		ensure x.v = old x.v + 1
		end
	up5 (x: attached BOX; a: attached ANY)
		require x /= w.b; attached {WATCH} a as z and then z.b = x and then z.m = x.v
		deferred
		ensure x.v = old x.v + 1
		end
	tot (s: attached SUMMER)
		require s.b /= w.b
		deferred
		ensure s.b.v = old s.b.v + 1; k = old s.total
		end
	tot2 (s: attached SUMMER; x: attached BOX)
		require x /= w.b; s.b = x
		deferred
		ensure x.v = old x.v + 1; s.b = old s.b; s.total = old s.total + 1
		end
	opq (o: attached OPAQ)
		deferred
		ensure o.peek = old o.peek + 1
		end
	rew (o: attached WATCH)
		require o /= w
		deferred
		ensure w = o; (old w).m = old w.m + 1
		end
	rew2 (o: attached WATCH)
		require o /= w
		deferred
		ensure w = o; (old w).m = -1
		end
	tw (x: attached BOX)
		require x /= w.b
		deferred
		ensure x ~ old x.twin
		end
	eqv (x, y: attached BOX)
		require x /= w.b; y /= w.b; x /= y
		deferred
		ensure x ~ y
		end
	nested (h: MML_MAP [INTEGER, attached BOX])
		require h.domain.has (1); h [1].v < 0
		deferred
		ensure k > 0
		end
	cellv (h: attached CELL [attached BOX])
		require h.item.v < 0
		deferred
		ensure k > 0
		end
	cellp (h: attached CELL [attached BOX])
		require h.item /= w.b
		deferred
		ensure h.item.v = old h.item.v + 1
		end
	lst (l: attached ARRAYED_LIST [attached BOX])
		require l.count = 2; l [1] = l [2]
		deferred
		ensure l [1].v = 1; l [2].v = 2
		end
end
