deferred class BUILT_IN_REAL
	-- A real is an exact rational. NaN and the infinities are unknown values beyond every literal, and no
	-- counterexample holds one.

inherit
	BUILT_IN_NUMBER

feature

	quotient alias "/" alias "÷" (other: like Current): like Current
		note
			built_in: divide
		external
			"built_in"
		end

	is_nan: BOOLEAN
		deferred
		ensure
			Result implies abs > 9.0e29
			witness: not Result
		end

	is_positive_infinity: BOOLEAN
		deferred
		ensure
			Result implies Current > 9.0e29
			witness: not Result
		end

	is_negative_infinity: BOOLEAN
		deferred
		ensure
			Result implies Current < -9.0e29
			witness: not Result
		end

	max_value: like Current
		deferred
		ensure
			Result = zero.largest
		end

	min_value: like Current
		deferred
		ensure
			Result = - max_value
		end

	epsilon: like Current
		deferred
		ensure
			Result = zero.smallest
		end

	nan: like Current
		deferred
		ensure
			Result = zero.undefined_value
		end

	positive_infinity: like Current
		deferred
		ensure
			Result = zero.infinite_value
		end

	negative_infinity: like Current
		deferred
		ensure
			Result = - positive_infinity
		end

	floor: INTEGER
		deferred
		ensure
			fits_integer implies Result <= Current and Current < Result + 1
			witness: fits_integer
		end

	ceiling: INTEGER
		deferred
		ensure
			Result = - (- Current).floor
		end

	truncated_to_integer: INTEGER
		deferred
		ensure
			Result = if Current < 0 then ceiling else floor end
		end

	rounded: INTEGER
		deferred
		ensure
			Result = if Current < 0 then - (0.5 - Current).floor else (Current + 0.5).floor end
		end

	truncated_to_integer_64: INTEGER_64
		deferred
		ensure
			Result = if Current < 0 then - (- Current).long_floor else long_floor end
		end

	hash_code: INTEGER
		deferred
		ensure then
			Result = truncated_to_integer.hash_code
		end

	out: STRING
		note
			status: fresh
		deferred
		ensure then
			not Result.is_empty
			witness: Result.count = 1 and 0 <= Current and Current <= 9 and Result [1].code - 48 = Current
		end

feature {NONE}

	largest: like Current
			-- Asked only of zero, so that all reals agree on it. The true value is too large to write, so no
			-- counterexample uses it.
		note
			status: internal
		deferred
		ensure
			Result > 9.0e29
			witness: False
		end

	smallest: like Current
		note
			status: internal
		deferred
		ensure
			0 < Result and Result < 1.0e-27
			witness: False
		end

	undefined_value: like Current
		note
			status: internal
		deferred
		ensure
			Result.is_nan
		end

	infinite_value: like Current
		note
			status: internal
		deferred
		ensure
			Result > max_value
			Result.is_positive_infinity and (- Result).is_negative_infinity
		end

	fits_integer: BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (-2147483647 <= Current and Current <= 2147483647)
		end

	long_floor: INTEGER_64
		note
			status: internal
		deferred
		ensure
			abs < 9.0e18 implies Result <= Current and Current < Result + 1
			witness: abs < 9.0e18
		end

	real_floor: like Current
			-- A floating-point number that large has no fraction.
		note
			status: internal
		deferred
		ensure
			Result = if abs < 9.0e18 then long_floor.to_double else Current end
		end

end

expanded class REAL_32

inherit
	BUILT_IN_REAL

feature

	machine_epsilon: REAL_32
		deferred
		ensure
			Result = 1 / 8388608
		end

	to_double: REAL_64
		note
			built_in: same_value
		external
			"built_in"
		end

	floor_real_32: REAL_32
		deferred
		ensure
			Result = real_floor
		end

	ceiling_real_32: REAL_32
		deferred
		ensure
			Result = - (- Current).real_floor
		end

	rounded_real_32: REAL_32
		deferred
		ensure
			Result = if Current < 0 then - (0.5 - Current).real_floor else (Current + 0.5).real_floor end
		end

end

expanded class REAL_64

inherit
	BUILT_IN_REAL

feature

	machine_epsilon: REAL_64
		deferred
		ensure
			Result = 1 / 4503599627370496
		end

	truncated_to_real: REAL_32
		note
			built_in: same_value
		external
			"built_in"
		end

	floor_real_64: REAL_64
		deferred
		ensure
			Result = real_floor
		end

	ceiling_real_64: REAL_64
		deferred
		ensure
			Result = - (- Current).real_floor
		end

	rounded_real_64: REAL_64
		deferred
		ensure
			Result = if Current < 0 then - (0.5 - Current).real_floor else (Current + 0.5).real_floor end
		end

end
