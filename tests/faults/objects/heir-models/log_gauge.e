note
	model: s, hits
deferred class LOG_GAUGE
inherit
	GAUGE redefine up, put end
feature
	s: MML_SEQUENCE [INTEGER] deferred end
	hits: INTEGER
	up
		note modify: hits
		deferred
		ensure then s |=| (old s).extended (0); hits = old hits + 1
		end
	put (k: INTEGER)
		require else k < -3
		deferred
		end
invariant
	x = s.count
end
