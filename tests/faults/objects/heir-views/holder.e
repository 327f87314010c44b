note
	model: k
deferred class HOLDER
feature
	k: SHAPE deferred end
	h1
		deferred
		ensure k.x = old k.x + 1
		end
	h2
		note modify: k__x
		deferred
		ensure k.x = old k.x + 1
		end
	set (o: like k)
		deferred
		ensure k = o
		end
end
