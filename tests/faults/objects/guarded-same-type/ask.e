note
	model: k
deferred class ASK
feature
	k: INTEGER
	g1 (y: attached SHAPE)
		require attached {ROUND} y as r implies r.same_type (y); not attached {ROUND} y
		deferred
		ensure k > 0
		end
	g2 (y: attached SHAPE)
		require attached {ROUND} y as r implies r.same_type (y)
		deferred
		ensure y.a = old y.a; y.a = 3 implies k = 0
		end
	g3 (x, y: attached SHAPE)
		require x.conforms_to (y)
		deferred
		ensure attached {ROUND} y implies k = 0
		end
	g4 (x, y: attached SHAPE)
		require attached {ROUND} x as r implies r.same_type (y)
		deferred
		ensure x.same_type (y) implies (attached {ROUND} x implies k = 0); not x.same_type (y) implies k = 1
		end
end
