note
	model: x
deferred class GAUGE
feature
	x: INTEGER deferred end
	cap: INTEGER deferred end
	big: BOOLEAN deferred ensure Result = (x > 5) end
	up
		note modify: x
		deferred
		ensure x = old x + 1
		end
	up2
		deferred
		ensure x = old x + 1
		end
	fill
		deferred
		ensure x = cap
		end
	put (k: INTEGER)
		require k > 0
		deferred
		ensure x = k
		end
	peek (o: GAUGE): INTEGER
		deferred
		ensure Result = o.x
		end
	from_other (o: like Current)
		deferred
		ensure x = old o.x
		end
	dup: like Current
		deferred
		ensure Result.x = x
		end
	wipe
		note modify: x
		deferred
		ensure x = 0
		end
end
