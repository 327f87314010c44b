deferred class FLIP [A, B]
inherit
	SLOT [B] rename item as right end
feature
	swap (o: SLOT [A]; x: A)
		deferred
		ensure o.item = x
		end
	both (o: SLOT [B]; x, y: B)
		deferred
		ensure o.item = x; right = y
		end
end
