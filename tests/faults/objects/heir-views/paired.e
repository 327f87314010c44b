note
	model: a, b
deferred class PAIRED
inherit
	SHAPE
feature
	a, b: INTEGER
	p1 (o: SHAPE)
		require o = Current
		deferred
		ensure o.x = old o.x + 1
		end
	p2 (o: SHAPE)
		note modify: a
		require o = Current
		deferred
		ensure a = old a + 1; o.x = old o.x + 1
		end
	p3 (o: SHAPE)
		note modify: a
		deferred
		ensure a = old a + 1; o.x = old o.x
		end
invariant
	x = a + b
end
