class BOX [G]

feature

	item: G

	put (v: like item)
		do
			item := v
		ensure
			item = v
		end

	same: like Current
		do
			Result := Current
		end

end

class LABEL

inherit
	BOX [STRING]
		rename
			item as text,
			put as write
		redefine
			write
		end

feature

	write (s: like text)
		do
			Precursor (s)
			Precursor {BOX} (s)
		ensure then
			same.text.count = s.count
		end

end

deferred class RANKING [G -> COMPARABLE]

feature

	ordered (a, b: G; box: BOX [G])
		require
			a.is_less (b)
			box.same.item >= b
		deferred
		end

end
