note model: count
deferred class SIZED
feature
	count: INTEGER deferred end
	grow (other: SIZED) deferred ensure other.count = old other.count + 1 end
invariant
	count >= 0
end
