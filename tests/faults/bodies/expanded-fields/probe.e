note model: n
deferred class PROBE
feature
	n: INTEGER
	
	e1 (x, y: PARITY)
		require
			[x] ~ [y] and x.v /= y.v
		deferred
		ensure
			n > old n
		end
	e2 (x, y: PARITY)
		require
			<<x>> ~ <<y>> and x.v /= y.v
		deferred
		ensure
			n > old n
		end
	e3 (x, y: attached CELL [PARITY])
		require
			x.item = y.item and x.item.v /= y.item.v
		deferred
		ensure
			n > old n
		end
	e4 (x: PARITY; y: detachable PARITY)
		require
			x = y and x.v /= y.v
		deferred
		ensure
			n > old n
		end
	e5 (x: attached TUPLE [p: PARITY]; y: PARITY)
		require
			x.p = y and x.p.v /= y.v
		deferred
		ensure
			n > old n
		end

end
