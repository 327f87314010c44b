note model: items
deferred class ROW
inherit SIZED
feature
	items: MML_SEQUENCE [INTEGER] deferred end
	grow_other (other: SIZED) require other /= Current deferred ensure other.count = old other.count + 1 end
	grow_pair (s: SIZED; r: ROW) require s = r; r /= Current; r.items.count = 0 deferred ensure s.count = 1 end
invariant
	count = items.count
end
