note
	model: count, hits
deferred class HIT_BIN
inherit
	BIN redefine add end
feature
	hits: INTEGER
	add
		note modify: hits
		deferred
		ensure then hits = old hits + 1
		end
end
