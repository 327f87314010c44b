note model: c, a
deferred class LAB
feature
	c: CACHED
	a: ANGLE
	fill (g: GAUGE; t: TANK) require g.tank = t deferred ensure t.level = old t.level + 1; g.reading = old g.reading + 1 end
	fresh: INTEGER deferred ensure (create {ONE}).n = 0 implies Result = 1 end
	turn (b: ANGLE) deferred ensure a = b end
	tokens (s, t: TOKEN): INTEGER deferred ensure s = t implies Result = 1 end
	hot: INTEGER require c.hits > 0 deferred ensure Result = 1 end
	in_tuple (p, q: ANGLE): INTEGER require p.d = 0; q.d = 360 deferred ensure [p] ~ [q] implies Result = 1 end
	in_array (p: ANGLE; l: ARRAY [ANGLE]): INTEGER require l.count = 1; l.lower = 1; l [1] = p; not l.object_comparison deferred ensure l.has (p) implies Result = 1 end
	never_void (t: detachable TOKEN): INTEGER deferred ensure attached t implies Result = 1 end
end
