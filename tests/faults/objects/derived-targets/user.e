note
	model: n, p
class USER
feature
	n: INTEGER
	p: BASE0
	held: BASE0 do ensure Result = p end
	linked: BASE0
	s1
		do
		ensure held.v = 0
		end
	s2
		do
		ensure p.v = 0
		end
	s3
		do
		ensure linked.v = 0
		end
	s4 (a: WRAP [INTEGER])
		require attached {WRAP [BOOLEAN]} a
		do
		ensure n > 0
		end
	s5 (a: ANY)
		require attached {ARRAY [INTEGER]} a; attached {ARRAY [BOOLEAN]} a
		do
		ensure n > 0
		end
	s6 (a: RICH; b: BASE0)
		require a.same_type (b); a.v = b.v; b /~ a
		do
		ensure n > 0
		end
	s7 (a, b: BASE0)
		require a.conforms_to (b); b.conforms_to (a); not a.same_type (b)
		do
		ensure n > 0
		end
	s8 (a: WRAP [BASE0])
		require attached {WRAP [RICH]} a as r and then r.item /= a.item
		do
		ensure n > 0
		end
	s9 (a: RICH; b: BASE0)
		require a = b; attached {RICH} b.twin as t and then t.w /= a.w
		do
		ensure n > 0
		end
	s10 (a: BASE0): BASE0
		require attached {RICH} a
		do
		ensure Result /= a; Result.v > 0
		end
	s11 (a: BASE0)
		require attached {NONE} a
		do
		ensure n > 0
		end
	s12 (a, b: BASE0)
		require attached {RICH} a as x and then attached {RICH} b as y and then (x.v = y.v and x.w /= y.w); a.same_type (b)
		do
		ensure a /~ b; n = 0
		end
	s13 (a: ARRAYED_LIST [BASE0])
		do
		ensure across a as e all e.item.v = 0 end
		end
invariant
	linked = p
end
