note
	kernel: core

deferred class BUILT_IN_REAL
	-- The order is total: NaN equals itself, and is less than any number.

inherit
	BUILT_IN_NUMBER

feature

	quotient alias "/" alias "÷" (other: like Current): like Current
		note
			primitive: divide
		external
			"built_in"
		end

	nan: like Current
		do
			Result := zero / zero
		end

	positive_infinity: like Current
		do
			Result := one / zero
		end

	negative_infinity: like Current
		do
			Result := -one / zero
		end

	is_nan: BOOLEAN
		do
			Result := Current = nan
		end

	is_positive_infinity: BOOLEAN
		do
			Result := Current = positive_infinity
		end

	is_negative_infinity: BOOLEAN
		do
			Result := Current = negative_infinity
		end

	truncated_to_integer: INTEGER_32
		note
			primitive: convert
		external
			"built_in"
		end

	truncated_to_integer_64: INTEGER_64
		note
			primitive: convert
		external
			"built_in"
		end

	floor_real_32, floor_real_64: like Current
		note
			primitive: floor
		external
			"built_in"
		end

	ceiling_real_32, ceiling_real_64: like Current
		note
			primitive: ceiling
		external
			"built_in"
		end

	rounded_real_32, rounded_real_64: like Current
		do
			Result := (abs + 0.5).floor_real_64 * sign
		end

	floor: INTEGER
		do
			Result := floor_real_64.truncated_to_integer
		end

	ceiling: INTEGER
		do
			Result := ceiling_real_64.truncated_to_integer
		end

	rounded: INTEGER
		do
			Result := rounded_real_64.truncated_to_integer
		end

end

note
	kernel: core

expanded class REAL_32

inherit
	BUILT_IN_REAL

feature

	epsilon: REAL_32 = 1.17549435e-38

	machine_epsilon: REAL_32 = 1.1920929e-7

	min_value: REAL_32 = -3.40282347e38

	max_value: REAL_32 = 3.40282347e38

end

note
	kernel: core

expanded class REAL_64

inherit
	BUILT_IN_REAL

feature

	epsilon: REAL_64 = 2.2250738585072014e-308

	machine_epsilon: REAL_64 = 2.2204460492503131e-16

	min_value: REAL_64 = -1.7976931348623157e308

	max_value: REAL_64 = 1.7976931348623157e308

end

note
	kernel: core

class MATH_CONST

feature

	pi: REAL_64 = 3.141592653589793

	pi_2: REAL_64 = 1.5707963267948966

	pi_4: REAL_64 = 0.7853981633974483

	sqrt2: REAL_64 = 1.4142135623730951

	euler: REAL_64 = 2.718281828459045

end

note
	kernel: core

class DOUBLE_MATH

inherit
	MATH_CONST

feature

	sqrt (v: REAL_64): REAL_64
		note
			primitive: square_root
		external
			"built_in"
		end

	exp (v: REAL_64): REAL_64
		note
			primitive: exponential
		external
			"built_in"
		end

	log (v: REAL_64): REAL_64
		note
			primitive: logarithm
		external
			"built_in"
		end

	sine (v: REAL_64): REAL_64
		note
			primitive: sine
		external
			"built_in"
		end

	cosine (v: REAL_64): REAL_64
		note
			primitive: cosine
		external
			"built_in"
		end

	arc_tangent (v: REAL_64): REAL_64
		note
			primitive: arc_tangent
		external
			"built_in"
		end

	arc_sine (v: REAL_64): REAL_64
		note
			primitive: arc_sine
		external
			"built_in"
		end

	arc_cosine (v: REAL_64): REAL_64
		note
			primitive: arc_cosine
		external
			"built_in"
		end

	tangent (v: REAL_64): REAL_64
		note
			primitive: tangent
		external
			"built_in"
		end

	floor (v: REAL_64): REAL_64
		note
			primitive: floor
		external
			"built_in"
		end

	ceiling (v: REAL_64): REAL_64
		note
			primitive: ceiling
		external
			"built_in"
		end

	log10 (v: REAL_64): REAL_64
		note
			primitive: logarithm_10
		external
			"built_in"
		end

	log_2 (v: REAL_64): REAL_64
		do
			Result := log (v) / log (2.0)
		end

	dabs (v: REAL_64): REAL_64
		do
			Result := v.abs
		end

end

note
	kernel: core

class SINGLE_MATH

inherit
	MATH_CONST

feature

	sqrt (v: REAL_32): REAL_32
		note
			primitive: square_root
		external
			"built_in"
		end

	exp (v: REAL_32): REAL_32
		note
			primitive: exponential
		external
			"built_in"
		end

	log (v: REAL_32): REAL_32
		note
			primitive: logarithm
		external
			"built_in"
		end

	sine (v: REAL_32): REAL_32
		note
			primitive: sine
		external
			"built_in"
		end

	cosine (v: REAL_32): REAL_32
		note
			primitive: cosine
		external
			"built_in"
		end

	arc_tangent (v: REAL_32): REAL_32
		note
			primitive: arc_tangent
		external
			"built_in"
		end

	arc_sine (v: REAL_32): REAL_32
		note
			primitive: arc_sine
		external
			"built_in"
		end

	arc_cosine (v: REAL_32): REAL_32
		note
			primitive: arc_cosine
		external
			"built_in"
		end

	tangent (v: REAL_32): REAL_32
		note
			primitive: tangent
		external
			"built_in"
		end

	floor (v: REAL_32): REAL_32
		note
			primitive: floor
		external
			"built_in"
		end

	ceiling (v: REAL_32): REAL_32
		note
			primitive: ceiling
		external
			"built_in"
		end

	log10 (v: REAL_32): REAL_32
		note
			primitive: logarithm_10
		external
			"built_in"
		end

	log_2 (v: REAL_32): REAL_32
		do
			Result := log (v) / log (2.0)
		end

	rabs (v: REAL_32): REAL_32
		do
			Result := v.abs
		end

end
