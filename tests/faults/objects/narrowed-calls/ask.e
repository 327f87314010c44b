note
	model: k
deferred class ASK
feature
	k: INTEGER
	p1 (x, y: attached SHAPE)
		require x.near (y); attached {ROUND} x; not attached {ROUND} y
		deferred
		ensure k > 0
		end
	p2 (x, y: attached SHAPE)
		require x.free (y); attached {ROUND} x; not attached {ROUND} y
		deferred
		ensure k > 0
		end
	p3 (x, y: attached SHAPE)
		require not x.same_type (y); attached {ROUND} x; not attached {ROUND} y
		deferred
		ensure k > 0
		end
	p4 (x, y: attached SHAPE)
		require attached {ROUND} x; not attached {ROUND} y
		deferred
		ensure k > 0
		end
	p5 (x, y: attached SHAPE)
		require x /~ y; attached {ROUND} x; not attached {ROUND} y
		deferred
		ensure k > 0
		end
	p6 (x, y: attached SHAPE)
		require x.conforms_to (y); not attached {ROUND} y
		deferred
		ensure k > 0
		end
	p7 (x, y: attached SHAPE)
		require not x.conforms_to (y); attached {ROUND} x; not attached {ROUND} y
		deferred
		ensure k > 0
		end
end
