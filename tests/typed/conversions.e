class METRES

create
	from_integer

convert
	from_integer ({INTEGER}),
	to_real: {REAL_64}

feature

	from_integer (n: INTEGER)
		do
		end

	to_real: REAL_64

end

class CONVERSIONS

feature

	objects (n: INTEGER; s: STRING_8)
		local
			m: METRES
			r: REAL_64
			wide: INTEGER_64
			text: STRING_32
		do
			m := n
			r := m
			wide := n
			r := n + r
			text := s
		end

	models (n: INTEGER)
		local
			set: MML_SET [INTEGER]
			sequence: MML_SEQUENCE [INTEGER]
			interval: MML_INTERVAL
		do
			set := n
			sequence := <<n, 2>>
			interval := [1, n]
			set := 1 |..| n
		end

end
