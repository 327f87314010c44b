deferred class JOINED
inherit
	GAUGE
	NAMED rename nm as x end
feature
	j1 (g: GAUGE; m: NAMED)
		require g = Current; m = Current
		deferred
		ensure g.x = 1; m.nm = 2
		end
	j2 (g: GAUGE; m: NAMED)
		note modify: g__x
		require g = Current; m = Current
		deferred
		ensure g.x = 1; m.nm = 1
		end
end
