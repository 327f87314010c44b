note model: next, v
deferred class NODE
feature
	next: detachable NODE
	v: INTEGER
	pair require attached next deferred ensure v = 1; attached next as n and then n.v = 2; next = old next end
	relink (n: NODE) require attached next deferred ensure next = n; attached (old next) as o implies o.v = 0 end
	poke require attached next as n and then n /= Current deferred ensure attached next as m implies m.v = 1 end
end
