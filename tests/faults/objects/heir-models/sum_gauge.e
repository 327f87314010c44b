note
	model: a, b
deferred class SUM_GAUGE
inherit
	GAUGE redefine up end
feature
	a, b: INTEGER
	y: INTEGER
	up
		note modify: b
		deferred
		ensure then b = old b
		end
invariant
	x = a + b
end
