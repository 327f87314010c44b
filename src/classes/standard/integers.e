deferred class BUILT_IN_SIGNED

inherit
	BUILT_IN_INTEGER

feature

	as_integer_64, to_integer_64: INTEGER_64
		note
			built_in: same_value
		external
			"built_in"
		end

	to_real: REAL_32
		note
			built_in: same_value
		external
			"built_in"
		end

	to_double: REAL_64
		note
			built_in: same_value
		external
			"built_in"
		end

end

deferred class BUILT_IN_NATURAL

inherit
	BUILT_IN_INTEGER

feature

	as_natural_64, to_natural_64: NATURAL_64
		note
			built_in: same_value
		external
			"built_in"
		end

	to_real_32: REAL_32
		note
			built_in: same_value
		external
			"built_in"
		end

	to_real_64: REAL_64
		note
			built_in: same_value
		external
			"built_in"
		end

end

expanded class INTEGER_8

inherit
	BUILT_IN_SIGNED

feature

	min_value: INTEGER_8 = -128

	max_value: INTEGER_8 = 127

	as_integer_32, to_integer, to_integer_32: INTEGER_32
		note
			built_in: same_value
		external
			"built_in"
		end

feature {NONE}

	bit_count: INTEGER
		note
			status: internal
		deferred
		ensure then
			Result = 8
		end

end

expanded class INTEGER_16

inherit
	BUILT_IN_SIGNED

feature

	min_value: INTEGER_16 = -32768

	max_value: INTEGER_16 = 32767

	as_integer_32, to_integer, to_integer_32: INTEGER_32
		note
			built_in: same_value
		external
			"built_in"
		end

feature {NONE}

	bit_count: INTEGER
		note
			status: internal
		deferred
		ensure then
			Result = 16
		end

end

expanded class INTEGER_32

inherit
	BUILT_IN_SIGNED

feature

	min_value: INTEGER_32 = -2147483648

	max_value: INTEGER_32 = 2147483647

	as_integer_32, to_integer, to_integer_32: INTEGER_32
		note
			built_in: same_value
		external
			"built_in"
		end

feature {NONE}

	bit_count: INTEGER
		note
			status: internal
		deferred
		ensure then
			Result = 32
		end

end

expanded class INTEGER_64

inherit
	BUILT_IN_SIGNED

feature

	min_value: INTEGER_64 = -9223372036854775808

	max_value: INTEGER_64 = 9223372036854775807

feature {NONE}

	bit_count: INTEGER
		note
			status: internal
		deferred
		ensure then
			Result = 64
		end

end

expanded class NATURAL_8

inherit
	BUILT_IN_NATURAL

feature

	min_value: NATURAL_8 = 0

	max_value: NATURAL_8 = 255

	as_integer_32, to_integer, to_integer_32: INTEGER_32
		note
			built_in: same_value
		external
			"built_in"
		end

	as_natural_32, to_natural_32: NATURAL_32
		note
			built_in: same_value
		external
			"built_in"
		end

feature {NONE}

	bit_count: INTEGER
		note
			status: internal
		deferred
		ensure then
			Result = 8
		end

end

expanded class NATURAL_16

inherit
	BUILT_IN_NATURAL

feature

	min_value: NATURAL_16 = 0

	max_value: NATURAL_16 = 65535

	as_integer_32, to_integer, to_integer_32: INTEGER_32
		note
			built_in: same_value
		external
			"built_in"
		end

	as_natural_32, to_natural_32: NATURAL_32
		note
			built_in: same_value
		external
			"built_in"
		end

feature {NONE}

	bit_count: INTEGER
		note
			status: internal
		deferred
		ensure then
			Result = 16
		end

end

expanded class NATURAL_32

inherit
	BUILT_IN_NATURAL

feature

	min_value: NATURAL_32 = 0

	max_value: NATURAL_32 = 4294967295

	as_natural_32, to_natural_32: NATURAL_32
		note
			built_in: same_value
		external
			"built_in"
		end

	as_integer_64, to_integer_64: INTEGER_64
		note
			built_in: same_value
		external
			"built_in"
		end

feature {NONE}

	bit_count: INTEGER
		note
			status: internal
		deferred
		ensure then
			Result = 32
		end

end

expanded class NATURAL_64

inherit
	BUILT_IN_NATURAL

feature

	min_value: NATURAL_64 = 0

	max_value: NATURAL_64 = 18446744073709551615

feature {NONE}

	bit_count: INTEGER
		note
			status: internal
		deferred
		ensure then
			Result = 64
		end

end
