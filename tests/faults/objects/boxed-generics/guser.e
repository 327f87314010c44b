note
	model: n
deferred class GUSER [G]
feature
	n: INTEGER
	g1 (s: SLOT [G]; t: SLOT [INTEGER])
		note modify: t__item
		require s = t
		deferred
		ensure t.item = old t.item + 1; s.item /= old s.item
		end
	g2 (s: SLOT [G]; t: SLOT [KNOB]; k: KNOB)
		note modify: t__item
		require s = t; t.item /= k
		deferred
		ensure t.item = k; s.item /= old s.item
		end
end
