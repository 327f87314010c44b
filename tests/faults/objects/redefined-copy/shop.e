note model: level
deferred class SHOP
feature
	level: INTEGER
	shares (w: WHOLE): INTEGER deferred ensure w.twin.part = w.part implies Result = 1 end
	alike (a, b: WHOLE): INTEGER require a ~ b deferred ensure a.part = b.part implies Result = 1 end
	as_any (a, b: WHOLE; x, y: ANY): INTEGER require x = a; y = b; x ~ y deferred ensure a ~ b implies Result = 1 end
	standard (a, b: WHOLE): INTEGER require a.standard_is_equal (b) deferred ensure a.part = b.part implies Result = 1 end
	numbers (x, y: ANY): INTEGER require attached {INTEGER} x as i and then i = 1; attached {INTEGER} y as j and then j = 2 deferred ensure x /~ y implies Result = 1 end
	changed (p: PART; x, y: ANY) require x = p; y /= p; x ~ y deferred ensure p.v = old p.v + 1; x /~ y end
end
