note
	model: p, q, n
class TILL
feature
	p: PURSE
	q: detachable PURSE
	n: INTEGER
	a1 (a, b: PURSE)
		require a.v > 0; b.room > 0
		do
		ensure a.v = old a.v - 1; b.v = old b.v + 1
		end
	a2 (a, b: PURSE)
		require a /= b; a.v > 0; b.room > 0
		do
		ensure a.v = old a.v - 1; b.v = old b.v + 1
		end
	a3 (a, b: PURSE)
		require a.cap = 5; b.cap = 5
		do
		ensure a.v = old b.v; b.v = old a.v
		end
	a4 (a: PURSE)
		do
		ensure p = a; (old p).v = 0
		end
	a5
		do
		ensure p.v = 0
		end
	a6
		do
		ensure attached q as r implies r.v = 0
		end
	a7
		require p.cap > 0
		do
		ensure p.v = 1; attached q as r implies r.v = 0
		end
	a8
		do
		ensure q = Void; attached old q as r implies r.v = 0
		end
	a9 (a: PURSE)
		require a.cap > 0
		do
		ensure a.v = p.v
		end
	a10 (a, b: PURSE; w: BOOLEAN)
		do
		ensure (if w then a else b end).v = 0
		end
	a11 (a: TILL)
		do
		ensure a.p = old p; p = old a.p
		end
	a12 (a: TILL)
		do
		ensure a.n = old a.n + 1; n = old n
		end
	a13 (a: TILL)
		do
		ensure a.p.v = 0; p.v = 0
		end
	a14 (a: TILL)
		do
		ensure a.n = n
		end
	a15 (a: TILL)
		do
		ensure a.n = old n
		end
	a16 (a: ARRAY [PURSE])
		do
		ensure across a as e all e.item.v = 0 end
		end
	a17 (a: ARRAY [PURSE])
		require a.lower = 1; a.count = 2; a [1].cap > 0; a [2].cap > 0
		do
		ensure a [1].v = 0; a [2].v = 1
		end
	a18 (a: PURSE)
		do
		ensure a.room = 0
		end
	a19 (a: PURSE)
		do
		ensure a.room = 0; a.cap = old a.cap
		end
	a20
		do
		ensure p /= old p; p.v = 3; p.cap = 5
		end
	a21
		do
		ensure attached q as r and then r.v = 3 and then r /= p
		end
	a22 (t: TUPLE [a: PURSE; k: INTEGER])
		do
		ensure t.a.v = 0
		end
	a23 (a: CELL [PURSE])
		do
		ensure a.item.v = 0
		end
	a24 (a: PURSE)
		do
		ensure p ~ a; p /= a
		end
	a25: PURSE
		do
		ensure Result /= p; Result.v = p.v; Result.cap = p.cap
		end
	a26: PURSE
		do
		ensure Result = p; Result.v = p.v + 1
		end
	a27 (a: detachable PURSE)
		do
		ensure q = a; a /= Void implies a.v = 0
		end
	a28 (a: PURSE)
		do
		ensure n = old (if attached q as r then r.v else a.v end)
		end
	a29
		do
		ensure holder.v = 0
		end
	a30 (a: PURSE)
		do
		ensure emptied (a)
		end
	a31
		do
		ensure Current.n = 4
		end
	a32
		do
		ensure me.n = 4
		end
	a33
		do
		ensure attached Current as k and then k.n = 4
		end
	a34
		do
		ensure attached {TILL} Current as k and then k.n = old n + 1
		end
	a35
		do
		ensure (old Current).n = old n + 1
		end
	holder: PURSE
		do
		ensure Result = p
		end
	me: like Current
		do
		ensure Result = Current
		end
	emptied (a: PURSE): BOOLEAN
		do
		ensure Result = (a.v = 0)
		end
end
