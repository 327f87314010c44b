note
	model: item
deferred class SLOT [G]
feature
	item: G
	put (x: G)
		deferred
		ensure item = x
		end
	take (o: SLOT [G])
		deferred
		ensure item = old o.item
		end
end
