note
	model: x, tag
deferred class TAGGED
inherit
	SHAPE
feature
	t1 (o: SHAPE)
		require o = Current
		deferred
		ensure o.tag = old o.tag + 1
		end
	t2 (o: SHAPE)
		note modify: tag
		require o = Current
		deferred
		ensure tag = old tag + 1; o.tag = tag
		end
	t3 (o: SHAPE)
		note modify: o__tag
		require o = Current
		deferred
		ensure o.tag = old o.tag + 1
		end
end
