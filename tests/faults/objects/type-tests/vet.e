note
	model: n
class VET [G -> PET, H -> G]

feature
	n: INTEGER

	a1 (x: ANY)
		require
			attached {G} x and not attached {PET} x
		do
		ensure
			n = 1
		end

	a2 (x: ANY)
		require
			attached {H} x and not attached {G} x
		do
		ensure
			n = 1
		end

	a3 (x: G)
		require
			attached {FISH} x
		do
		ensure
			n = old x.age and n <= 5
		end

	a4 (x: CRATE [PUP])
		require
			attached {TIN [STRING]} x
		do
		ensure
			n > 0
		end

	a5 (x: CRATE [PET])
		require
			attached {TIN [PUP]} x
		do
		ensure
			n > 0
		end

	a6 (x: FISH)
		require
			attached {PUP} x
		do
		ensure
			n > 0
		end

	a7 (x: ANY)
		require
			attached {FISH} x and attached {G} x
		do
		ensure
			n > 0
		end

	a8 (x: ANY; y: PET)
		require
			y /= Void and x = y and not attached {PET} x
		do
		ensure
			n > 0
		end

	a9 (x: PET; y: PUP)
		require
			x.same_type (y)
		do
		ensure
			n = old x.age and n <= 2
		end

	a10 (x: PET; y: PUP)
		require
			x.conforms_to (y) and not attached {PUP} x
		do
		ensure
			n > 0
		end

	a11 (x: PET; y: PUP)
		require
			y /= Void and x ~ y and not attached {PUP} x
		do
		ensure
			n > 0
		end

	a12 (x: PET; y: PUP)
		require
			x ~ y
		do
		ensure
			n = old x.age and n <= 2
		end

	a13 (x: GHOST)
		require
			x.generating_type = {GHOST}
		do
		ensure
			n > 0
		end

	a14 (x: PET; y: PUP)
		require
			x.generating_type = y.generating_type and not attached {PUP} x
		do
		ensure
			n > 0
		end

	a15 (x: PET; y: PET)
		require
			attached {like x} y
		do
		ensure
			n > 0
		end

	a16 (x: ANY)
		require
			attached {CRATE [INTEGER]} x and attached {CRATE [BOOLEAN]} x
		do
		ensure
			n > 0
		end

	a17 (x: ANY)
		require
			attached {INTEGER} x and not attached {COMPARABLE} x
		do
		ensure
			n > 0
		end

	a18 (x: PUP)
		require
			not attached {PUP} x.twin
		do
		ensure
			n > 0
		end

	a19 (x: PET)
		require
			attached {PUP} x and not attached {PUP} x.twin
		do
		ensure
			n > 0
		end

	a20 (x: PET)
		require
			attached {PUP} x
		do
		ensure
			n = old x.twin.age and n <= 2
		end

	a21 (x: CRATE [PET])
		require
			attached {CRATE [PUP]} x and attached x.item as p and then not attached {PUP} p
		do
		ensure
			n > 0
		end

	a22 (x: PET; y: FAKE)
		require
			attached {PET} y
		do
		ensure
			n > 0
		end

	a23 (x: ANY)
		require
			attached {G} x as g and then g.age < 0
		do
		ensure
			n > 0
		end

	a24 (x: ANY)
		require
			attached {detachable PET} x as g and then g.age < 0
		do
		ensure
			n > 0
		end

	a25 (x: FISH)
		require
			attached {G} x
		do
		ensure
			n > 0
		end

	a26 (x: STRING)
		require
			attached {G} x and attached {FISH} x
		do
		ensure
			n > 0
		end

	a27 (x: G; y: H)
		require
			x = y and x.age /= y.age
		do
		ensure
			n > 0
		end

	a28 (x: PET; y: PUP)
		require
			x = y
		do
		ensure
			n = old x.age and n <= 2
		end

	a29 (x: PET)
		require
			attached {VET [G, H]} x
		do
		ensure
			n > 0
		end

	a30 (x: detachable PET)
		require
			not attached {PUP} x
		do
		ensure
			n = 1 and x /= Void
		end
end
