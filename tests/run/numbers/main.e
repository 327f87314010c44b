class MAIN create make feature

	make
		local
			byte: INTEGER_8
			natural: NATURAL_32
			large: NATURAL_64
			wide: INTEGER_64
			single: REAL_32
		do
			byte := 127
			say (byte + 1)
			say (natural - 1)
			large := {NATURAL_64}.max_value
			say (large)
			say (large // 2 < large)
			say ({INTEGER}.max_value + 1)
			wide := {INTEGER}.max_value
			say (wide + 1)
			say (-7 // 2)
			say (-7 \\ 2)
			say (7 / 2)
			say (2 ^ 10)
			say (1 + 0.5)
			say (0.1)
			single := 0.1
			say (single)
			say (1.0e20)
			say ((-2.5).rounded)
			say ((-2.5).floor)
			say ({REAL_64}.nan = {REAL_64}.nan)
			say ((300).as_natural_8)
			say ((1 |<< 31) |>> 31)
			say ((0xF0).bit_xor (0xFF).to_hex_string)
			say (('a').upper + 1)
			say ((3).max (4).min (9).three_way_comparison (5))
		end

	say (value: detachable ANY)
		do
			print (value)
			print ("%N")
		end

end
