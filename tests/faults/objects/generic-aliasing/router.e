note
	model: n
deferred class ROUTER [G -> KNOB rename v as level end, H -> KNOB]
feature
	n: INTEGER
	a1 (g: G; h: H)
		deferred
		ensure g.level = 1; h.v = 2
		end
	a2 (g: G; h: KNOB)
		require g = h
		deferred
		ensure g.level = old h.v + 1; h.v = g.level
		end
	a3 (s: SLOT [G]; t: SLOT [KNOB]; g: G; k: KNOB)
		require s = t; g /= k
		deferred
		ensure s.item = g; t.item = k
		end
	a4 (s: SLOT [G]; g: G)
		deferred
		ensure s.item = g; g.level = 0; s.item.level = 0
		end
	a5 (s: SLOT [INTEGER]; t: SLOT [BOOLEAN])
		deferred
		ensure s.item = 1; t.item
		end
	a6 (s: SLOT [SLOT [INTEGER]]; t: SLOT [INTEGER])
		deferred
		ensure s.item.item = 1; t.item = 2
		end
	a7 (s: SLOT [ANY]; t: SLOT [KNOB]; k: KNOB)
		note modify: t__item
		require s = t
		deferred
		ensure t.item = k; s.item = k
		end
	a8 (s: SLOT [ANY]; t: SLOT [INTEGER])
		require s = t
		deferred
		ensure t.item = old t.item + 1
		end
	a9 (s: SLOT [ANY]; t: SLOT [INTEGER])
		note modify: t__item
		require s = t
		deferred
		ensure t.item = old t.item + 1; s.item /= old s.item
		end
	b1 (g: G)
		deferred
		ensure g.level = (old g.twin).level + 1
		end
end
