deferred class INT_SLOT
inherit
	SLOT [INTEGER] rename item as num, put as set end
feature
	inc (o: SLOT [INTEGER])
		deferred
		ensure num = old num + 1; o.item = old o.item
		end
	inc2 (o: SLOT [INTEGER])
		require o = Current
		deferred
		ensure o.item = old num + 1
		end
invariant
	num >= 0
end
