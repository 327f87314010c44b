deferred class INT_SLOT
inherit
	SLOT [INTEGER]
feature
	i1 (o: SLOT [ANY])
		note modify: item
		require o = Current
		deferred
		ensure item = old item + 1; o.item /= old o.item
		end
	i2 (o: SLOT [ANY])
		note modify: item
		deferred
		ensure item = old item + 1; o.item = old o.item
		end
end
