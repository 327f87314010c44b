note
	model: s, hits
deferred class SEQ_BIN
inherit
	BIN redefine add, add2 end
feature
	s: MML_SEQUENCE [INTEGER] deferred end
	hits: INTEGER
	add
		note modify: hits
		deferred
		ensure then hits = old hits + 1
		end
	add2
		deferred
		ensure then hits = old hits
		end
invariant
	count = s.count
end
