note model: level
deferred class DESK
feature
	level: INTEGER
	relabel (a: NAMED; b: KEYED) deferred ensure a.id = 1; b.id = 2 end
	agree (a: NAMED; b: KEYED; r: RECORD): INTEGER require a = r; b = r deferred ensure a.id = b.id implies Result = 1 end
	tested (a: NAMED; b: KEYED): INTEGER require attached {RECORD} a as r and then r = b deferred ensure a.id = b.id implies Result = 1 end
end
