note
	model: n
deferred class USER
feature
	n: INTEGER
	u1 (s: SLOT [ANY]; t: SLOT [INTEGER])
		note modify: t__item
		deferred
		ensure t.item = old t.item + 1; s.item = old s.item
		end
	u2 (s: ARRAY [ANY]; t: ARRAY [INTEGER]): BOOLEAN
		require s = t
		deferred
		ensure Result; Result = (s.count = t.count)
		end
	u3 (s: LIST [ANY]; t: LIST [INTEGER])
		require s = t
		deferred
		ensure t.count = old t.count + 1; s.count = t.count
		end
	u4 (s: SLOT [ANY]; t: SLOT [STRING])
		note modify: t__item
		require s = t
		deferred
		ensure t.item /= old t.item; s.item = t.item
		end
	u5 (s: SLOT [detachable KNOB]; t: SLOT [KNOB]; k: KNOB)
		note modify: t__item
		require s = t
		deferred
		ensure t.item = k; s.item = k
		end
	u6 (s: CELL [ANY]; t: CELL [BOOLEAN])
		note modify: t__item
		require s = t
		deferred
		ensure t.item = not old t.item; s.item /= old s.item
		end
end
