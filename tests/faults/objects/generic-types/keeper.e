note
	model: n
class KEEPER [G -> PET]

feature
	n: INTEGER

	g1 (x: CRATE [PUP])
		require
			attached {LABEL} x
		do
		ensure
			n > 0
		end

	g2 (x: CRATE [INTEGER])
		require
			attached {TIN [BOOLEAN]} x
		do
		ensure
			n > 0
		end

	g3 (x: CRATE [PUP]): BOOLEAN
		do
		ensure
			Result = attached {LABEL} x
		end

	g4 (x: CRATE [PUP]; y: LABEL)
		require
			y /= Void and attached {ANY} x as a and then a = y
		do
		ensure
			n > 0
		end

	g5 (x: CRATE [PUP]; y: CRATE [PET])
		require
			x = y and attached y.item as p and then p.age > 2
		do
		ensure
			n > 0
		end

	g6 (x: PET; y: PUP)
		require
			x /= Void and then x.same_type (y) and then x.age > 2
		do
		ensure
			n > 0
		end

	g7 (x: PET)
		require
			x.generating_type = {PUP} and then x.age > 2
		do
		ensure
			n > 0
		end

	g8 (x: PET; y: PUP)
		require
			x.conforms_to (y) and then x.age > 2
		do
		ensure
			n > 0
		end

	g9 (x: SHAPE)
		do
		ensure
			n = 1 and x.generating_type /= {SHAPE}
		end

	g10 (x: ARRAY [INTEGER])
		require
			attached {ARRAY [BOOLEAN]} x
		do
		ensure
			n > 0
		end

	g11 (x: G; y: PUP)
		require
			x.same_type (y)
		do
		ensure
			n = old x.age and n <= 2
		end

	g12 (x: PET; y: PUP)
		require
			x /= Void and then x.is_equal (y) and then x.age > 2
		do
		ensure
			n > 0
		end

	g13 (x: PET)
		require
			attached {PUP} x
		do
		ensure
			n = old x.age and n <= 2
		end

	g14 (x: PET)
		require
			attached {PUP} x
		do
		ensure
			x.age = 3
		end

	g15 (x: PET; y: PUP)
		require
			x.same_type (y)
		do
		ensure
			x.age = 3
		end
end
