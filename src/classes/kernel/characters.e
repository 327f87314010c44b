note
	kernel: core

expanded class BOOLEAN

inherit
	BUILT_IN_VALUE

feature

	negated alias "not" alias "¬": BOOLEAN
		note
			primitive: negate
		external
			"built_in"
		end

	conjuncted alias "and" alias "∧", conjuncted_semistrict alias "and then" (other: BOOLEAN): BOOLEAN
		do
			Result := Current and other
		end

	disjuncted alias "or" alias "∨", disjuncted_semistrict alias "or else" (other: BOOLEAN): BOOLEAN
		do
			Result := Current or other
		end

	disjuncted_exclusive alias "xor" alias "⊻" (other: BOOLEAN): BOOLEAN
		do
			Result := Current /= other
		end

	implication alias "implies" alias "⇒" (other: BOOLEAN): BOOLEAN
		do
			Result := not Current or other
		end

	to_integer: INTEGER
		do
			Result := if Current then 1 else 0 end
		end

end

note
	kernel: core

expanded class POINTER
	-- There is no foreign memory, so the default pointer is the only one.

inherit
	HASHABLE

feature

	is_default_pointer: BOOLEAN = True

	hash_code, to_integer_32: INTEGER = 0

	out: STRING
		do
			Result := "0x0"
		end

end

note
	kernel: core

deferred class BUILT_IN_CHARACTER
	-- A narrow character has a class and a case only if it is ASCII.

inherit
	BUILT_IN_ORDERED_VALUE

feature

	code: INTEGER
		note
			primitive: convert
		external
			"built_in"
		end

	natural_32_code: NATURAL_32
		note
			primitive: convert
		external
			"built_in"
		end

	to_character_8: CHARACTER_8
		note
			primitive: convert
		external
			"built_in"
		end

	to_character_32: CHARACTER_32
		note
			primitive: convert
		external
			"built_in"
		end

	is_character_8: BOOLEAN
		do
			Result := natural_32_code <= 255
		end

	plus alias "+" (offset: INTEGER): like Current
		note
			primitive: plus
		external
			"built_in"
		end

	minus alias "-" alias "−" (offset: INTEGER): like Current
		note
			primitive: minus
		external
			"built_in"
		end

	difference alias "|-|" (other: like Current): INTEGER
		do
			Result := code - other.code
		end

	next: like Current
		do
			Result := Current + 1
		end

	previous: like Current
		do
			Result := Current - 1
		end

	as_upper, upper: like Current
		note
			primitive: upper_case
		external
			"built_in"
		end

	as_lower, lower: like Current
		note
			primitive: lower_case
		external
			"built_in"
		end

	is_upper: BOOLEAN
		do
			Result := as_lower /= Current
		end

	is_lower: BOOLEAN
		do
			Result := as_upper /= Current
		end

	is_alpha: BOOLEAN
		note
			primitive: is_letter
		external
			"built_in"
		end

	is_space: BOOLEAN
		note
			primitive: is_space
		external
			"built_in"
		end

	is_digit: BOOLEAN
		do
			Result := 48 <= code and code <= 57
		end

	is_hexa_digit: BOOLEAN
		do
			Result := is_digit or (97 <= as_lower.code and as_lower.code <= 102)
		end

	is_alpha_numeric: BOOLEAN
		do
			Result := is_alpha or is_digit
		end

	is_control: BOOLEAN
		do
			Result := code < 32 or code = 127
		end

	is_printable: BOOLEAN
		do
			Result := 32 <= code and code < 127
		end

	is_graph: BOOLEAN
		do
			Result := 32 < code and code < 127
		end

	is_punctuation: BOOLEAN
		do
			Result := is_graph and not is_alpha_numeric
		end

	max_unicode_value: NATURAL_32 = 0x10FFFF

end

note
	kernel: core

expanded class CHARACTER_8

inherit
	BUILT_IN_CHARACTER

feature

	min_value: INTEGER = 0

	max_ascii_value: INTEGER = 127

	max_value: INTEGER = 255

end

note
	kernel: core

expanded class CHARACTER_32

inherit
	BUILT_IN_CHARACTER

feature

	min_value: NATURAL_32 = 0

	max_value: NATURAL_32 = 4294967295

end
