note
	model: x
deferred class BUMPER
inherit
	SHAPE
feature
	b1 (o: SHAPE; p: PAIRED)
		note modify: p__a
		require o = p
		deferred
		ensure p.a = old p.a + 1; o.x = old o.x + 1
		end
	b2 (p: TAGGED; o: SHAPE)
		require o = p
		deferred
		ensure o.x = 3
		end
end
