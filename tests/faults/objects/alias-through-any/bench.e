note model: level
deferred class BENCH
feature
	level: INTEGER
	chained (i: INPUT; o: OUTPUT; d: DEVICE): INTEGER require i = d; o = d deferred ensure i.value = o.value implies Result = 1 end
	distinct (s: STONE; l: LEAF; x: ANY): INTEGER require x = s deferred ensure x /= l implies Result = 1 end
	private (s: SEALED; d: DEVICE) deferred ensure s.value = 1; d.value = 2 end
	text (s: STRING; l: LEAF; x: ANY): INTEGER require x = s deferred ensure x /= l implies Result = 1 end
	is_me (x: ANY): INTEGER require x = Current deferred ensure attached {BENCH} x as b and then b.level = level implies Result = 1 end
	tested (x: ANY; i: INPUT): INTEGER require x = i deferred ensure attached {DEVICE} x implies Result = 1 end
end
