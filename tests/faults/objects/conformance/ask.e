note
	model: k
deferred class ASK [G -> {SHAPE, NAMED}]
feature
	k: INTEGER
	c1 (x, y: attached SHAPE)
		require x.conforms_to (y); not x.same_type (y)
		deferred
		ensure k > 0
		end
	c2 (x: attached ROUND; y: attached SHAPE)
		require x.conforms_to (y); not attached {ROUND} y
		deferred
		ensure k > 0
		end
	c3 (x, y: attached SHAPE)
		require not x.conforms_to (y)
		deferred
		ensure k > 0
		end
	c4 (x, y: attached SHAPE)
		require x.conforms_to (y); attached {ROUND} x; not attached {ROUND} y
		deferred
		ensure k > 0
		end
	c5 (x: attached ROUND): BOOLEAN
		deferred
		ensure Result = x.conforms_to (create {SHAPE}); Result
		end
	c6 (x: attached FIX [SHAPE])
		require attached {FIX [ROUND]} x
		deferred
		ensure k > 0
		end
	c7 (x, y: attached FIX [SHAPE])
		require not x.same_type (y)
		deferred
		ensure k > 0
		end
	c8 (x: attached PRIV)
		require not attached {SHAPE} x
		deferred
		ensure k > 0
		end
	c9 (x: attached G)
		require x.t = 0
		deferred
		ensure k > 0
		end
	c10 (x: attached G; y: attached SHAPE)
		require x = y; x.a /= y.a
		deferred
		ensure k > 0
		end
	c11 (x: attached G; y: attached NAMED)
		require x = y; x.t /= y.t
		deferred
		ensure k > 0
		end
	c12 (x: attached G; y: attached NAMED)
		deferred
		ensure x.t = 1; y.t = 2
		end
	c13 (x: attached SHAPE; y: attached NAMED)
		require attached {NAMED} x as z and then z = y
		deferred
		ensure attached {NAMED} x as w and then w.t = 1; y.t = 2
		end
	c14 (x: attached HOLD [ANY]; y: attached HOLD [INTEGER])
		require x = y; not attached {INTEGER} x.it
		deferred
		ensure k > 0
		end
	c15 (x: attached SHAPE; y: attached ROUND)
		require x = y; not attached {ROUND} x
		deferred
		ensure k > 0
		end
	c16 (x: attached ANY; y: attached HOLD [ROUND])
		require x = y.it; x /= Void; not attached {SHAPE} x
		deferred
		ensure k > 0
		end
	c17 (s: MML_SET [attached ROUND]; x: attached SHAPE)
		require across s as e some e.item = x end; not attached {ROUND} x
		deferred
		ensure k > 0
		end
	c18 (s: MML_SEQUENCE [attached ROUND]; r: MML_SEQUENCE [attached SHAPE])
		require s.count > 0; r.count > 0; s [1] = r [1]; across s as e all e.item.a = 1 end; across r as e all e.item.a = 2 end
		deferred
		ensure k > 0
		end
	c19 (s: MML_SEQUENCE [attached SHAPE]; x: attached ROUND)
		require s.has (x); across s as e all not attached {ROUND} e.item end
		deferred
		ensure k > 0
		end
	c20 (s: MML_SEQUENCE [attached ROUND]; r: MML_SEQUENCE [attached SHAPE])
		require s.count > 0; r |=| s; across s as e all e.item.a = 1 end; across r as e all e.item.a = 2 end
		deferred
		ensure k > 0
		end
	c21 (x, y: attached SHAPE)
		require attached {like y} x; attached {ROUND} y; not attached {ROUND} x; False
		deferred
		ensure k > 0
		end
	c22 (x: attached FIX [ANY]; y: attached FIX [SHAPE])
		require x = y
		deferred
		ensure k > 0
		end
	c23 (x, y: attached SHAPE)
		require x.conforms_to (y); y.conforms_to (x); not x.same_type (y)
		deferred
		ensure k > 0
		end
	c24 (x: attached ROUND; y: attached SHAPE): BOOLEAN
		require y.same_type (create {SHAPE})
		deferred
		ensure Result; Result = x.conforms_to (y)
		end
end
