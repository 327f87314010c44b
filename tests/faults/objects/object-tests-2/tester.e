note
	model: k
deferred class TESTER [G]
feature
	k: INTEGER
	t1 (s: attached ROUND)
		require not attached {SHAPE} s
		deferred
		ensure k = 0
		end
	t2 (s: SHAPE)
		require attached {TAGGED} s
		deferred
		ensure k > 0
		end
	t3 (s: SEAL)
		require attached {TAGGED} s
		deferred
		ensure k > 0
		end
	t4 (s: SHAPE)
		require attached {ROUND} s as r and then r.a = 1
		deferred
		ensure k > 0
		end
	t5 (s: SHAPE)
		require attached {ROUND} s as r and then r.r > 0; s.a = 1
		deferred
		ensure k > 0
		end
	t6 (s: SHAPE)
		deferred
		ensure attached {ROUND} s
		end
	t7 (x: G)
		require attached {INTEGER} x
		deferred
		ensure k > 0
		end
	t8 (x: G)
		require not attached {ANY} x
		deferred
		ensure k > 0
		end
	t9 (x: ANY)
		require attached {G} x
		deferred
		ensure k > 0
		end
	t10 (x: ANY)
		require not attached {G} x
		deferred
		ensure k > 0
		end
	t11 (x: attached HOLD [ROUND])
		require not attached {HOLD [SHAPE]} x
		deferred
		ensure k > 0
		end
	t12 (x: HOLD [SHAPE])
		require not attached {HOLD [ROUND]} x; attached {ROUND} x.it
		deferred
		ensure k > 0
		end
	t13 (x: HOLD [SHAPE])
		require attached {HOLD [ROUND]} x; not attached {ROUND} x.it
		deferred
		ensure k > 0
		end
	t14 (x, y: SHAPE)
		require x.same_type (y); attached {ROUND} x; not attached {ROUND} y
		deferred
		ensure k > 0
		end
	t15 (x, y: SHAPE)
		require x ~ y; attached {ROUND} x; not attached {ROUND} y
		deferred
		ensure k > 0
		end
	t16 (x, y: SHAPE)
		require x.conforms_to (y); attached {ROUND} y; not attached {ROUND} x
		deferred
		ensure k > 0
		end
	t17 (x, y: SHAPE)
		require x.conforms_to (y); attached {ROUND} x; not attached {ROUND} y
		deferred
		ensure k > 0
		end
	t18 (x, y: SEAL)
		require not x.same_type (y)
		deferred
		ensure k > 0
		end
	t19 (x, y: SHAPE)
		require x.a = y.a; x /~ y
		deferred
		ensure k > 0
		end
	t20 (x: detachable SHAPE)
		require x = Void; attached {detachable SHAPE} x
		deferred
		ensure k > 0
		end
	t21 (x, y: SHAPE)
		require not attached {like x} y or x.a = 0
		deferred
		ensure k > 0
		end
	t22 (x: ANY)
		require attached {INTEGER} x; attached {SHAPE} x
		deferred
		ensure k > 0
		end
	t23 (x: ANY)
		require attached {INTEGER} x; not attached {COMPARABLE} x
		deferred
		ensure k > 0
		end
	t24 (x: ANY)
		require attached {STRING_8} x; not attached {HASHABLE} x
		deferred
		ensure k > 0
		end
	t25 (x: SHAPE)
		require attached {ROUND} x; not attached {ROUND} x.twin
		deferred
		ensure k > 0
		end
	t26 (x: SHAPE)
		require attached {ROUND} (create {SHAPE})
		deferred
		ensure k > 0
		end
	t27 (x, y: SHAPE)
		require x.generating_type = y.generating_type; attached {ROUND} x; not attached {ROUND} y
		deferred
		ensure k > 0
		end
	t28 (x: ANY)
		require attached {TUPLE [INTEGER, INTEGER]} x; not attached {TUPLE [INTEGER]} x
		deferred
		ensure k > 0
		end
	t29 (x, y: SHAPE)
		require x.same_type (y); not y.same_type (x)
		deferred
		ensure k > 0
		end
	t30 (x: ANY)
		require x = Current; not attached {like Current} x
		deferred
		ensure k > 0
		end
	t31 (x: G; y: ANY)
		require x /= Void; x = y; not attached {G} y
		deferred
		ensure k > 0
		end
	t32 (x: ANY)
		require attached {HOLD [INTEGER]} x; attached {HOLD [BOOLEAN]} x; attached {SEAL} x
		deferred
		ensure k > 0
		end
	t33 (x: HOLD [ANY])
		require attached {HOLD [SHAPE]} x
		deferred
		ensure k > 0
		end
	t34 (x, y: ANY)
		require attached {INTEGER} x as i and then attached {INTEGER} y as j and then i = j; x /~ y
		deferred
		ensure k > 0
		end
	t35 (x: SHAPE)
		require x.generating_type = {SEAL}; attached {ROUND} x
		deferred
		ensure k > 0
		end
	t36 (x: SHAPE)
		require x.same_type (create {SHAPE}); attached {ROUND} x
		deferred
		ensure k > 0
		end
	down (s: SHAPE): detachable ROUND
		deferred
		ensure attached {ROUND} s implies Result = s; not attached {ROUND} s implies Result = Void
		end
	down2 (s: SHAPE): ROUND
		deferred
		ensure Result = s
		end
	down3 (s: ANY): G
		deferred
		ensure Result = s
		end
end
