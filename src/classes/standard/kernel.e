class ANY

feature

	is_equal (other: like Current): BOOLEAN
		note
			built_in: is_equal
		require
			other_exists: other /= Void
		external
			"built_in"
		end

	equal (a, b: detachable ANY): BOOLEAN
		note
			built_in: object_equal
		external
			"built_in"
		end

	twin: like Current
		note
			built_in: twin
		external
			"built_in"
		end

	deep_twin: like Current
		note
			built_in: deep_twin
		external
			"built_in"
		end

	same_type (other: ANY): BOOLEAN
		note
			built_in: same_type
		require
			other_exists: other /= Void
		external
			"built_in"
		end

	generating_type: TYPE [detachable like Current]
		note
			built_in: generating_type
		external
			"built_in"
		end

	default: detachable like Current
		note
			built_in: default
		external
			"built_in"
		end

	default_pointer: POINTER
		deferred
		ensure
			Result = ({POINTER}).default
		end

	conforms_to (other: ANY): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			same_type (other) implies Result
			witness: same_type (other)
		end

	standard_is_equal alias "≜", is_deep_equal alias "≡≡≡" (other: like Current): BOOLEAN
			-- These read every field, and the model may not have them all.
		require
			other /= Void
		deferred
		ensure
			Current = other implies Result
			Result implies same_type (other)
			witness: Current = other or not same_type (other)
		end

	standard_equal (a, b: detachable ANY): BOOLEAN
		deferred
		ensure
			Result = if a = Void or b = Void then a = b else a.standard_is_equal (b) end
		end

	deep_equal (a, b: detachable ANY): BOOLEAN
		deferred
		ensure
			Result = if a = Void or b = Void then a = b else a.is_deep_equal (b) end
		end

	copy (other: like Current)
		require
			other /= Void
			same_type (other)
		deferred
		ensure
			Current ~ other
		end

	standard_copy (other: like Current)
		require
			other /= Void
			same_type (other)
		deferred
		ensure
			standard_is_equal (other)
		end

	deep_copy (other: like Current)
		require
			other /= Void
		deferred
		ensure
			is_deep_equal (other)
		end

	standard_twin: like Current
		note
			status: fresh
		deferred
		ensure
			Result.standard_is_equal (Current)
		end

	as_attached: attached like Current
		deferred
		ensure
			Result = Current
		end

	generator, tagged_out: STRING
		deferred
		ensure
			not Result.is_empty
			witness: False
		end

	out: STRING
		deferred
		end

	io: STD_FILES
		note
			status: static
		deferred
		end

	print (o: detachable ANY)
		deferred
		end

	do_nothing
		do
		end

feature {NONE}

	default_create
		do
		end

	default_rescue
		do
		end

end

deferred class PART_COMPARABLE

feature

	is_less alias "<" (other: like Current): BOOLEAN
		require
			other /= Void
		deferred
		end

	is_less_equal alias "<=" alias "≤" (other: like Current): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = (Current < other or is_equal (other))
		end

	is_greater alias ">" (other: like Current): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = (other < Current)
		end

	is_greater_equal alias ">=" alias "≥" (other: like Current): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = (other <= Current)
		end

end

deferred class COMPARABLE

inherit
	PART_COMPARABLE

feature

	is_less alias "<" (other: like Current): BOOLEAN
		deferred
		ensure then
			total_order: (Result implies place_in_order < other.place_in_order) and
				(place_in_order < other.place_in_order implies Result)
		end

	is_equal (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (not (Current < other) and not (other < Current))
		end

	max alias "∨" (other: like Current): like Current
		require
			other /= Void
		deferred
		ensure
			Result = if Current < other then other else Current end
		end

	min alias "∧" (other: like Current): like Current
		require
			other /= Void
		deferred
		ensure
			Result = if other < Current then other else Current end
		end

	three_way_comparison alias "⋚" (other: like Current): INTEGER
		require
			other /= Void
		deferred
		ensure
			Result = if Current < other then -1 elseif other < Current then 1 else 0 end
		end

feature {NONE}

	place_in_order: REAL_64
			-- Comparing by a number is what makes the order transitive and total.
		note
			status: internal
		deferred
		end

end

deferred class HASHABLE

feature

	hash_code: INTEGER
		deferred
		ensure
			Result >= 0
		end

	is_hashable: BOOLEAN
		note
			status: functional
		do
			Result := True
		end

end

deferred class DEBUG_OUTPUT

feature

	debug_output: READABLE_STRING_GENERAL
		deferred
		end

end

deferred class NUMERIC

inherit
	DEBUG_OUTPUT
		rename
			debug_output as out
		end

feature

	out: STRING
		deferred
		end

	one, zero: like Current
		deferred
		end

	divisible (other: like Current): BOOLEAN
		require
			other /= Void
		deferred
		end

	plus alias "+", minus alias "-" alias "−", product alias "*" alias "×" (other: like Current): like Current
		require
			other /= Void
		deferred
		end

	quotient alias "/" alias "÷" (other: like Current): like Current
		require
			other /= Void
			divisible (other)
		deferred
		end

	identity alias "+", opposite alias "-" alias "−": like Current
		deferred
		end

end

deferred class DISPOSABLE

feature

	dispose
		deferred
		end

end

class TYPE [G]

inherit
	HASHABLE
		rename
			default as any_default
		end
	PART_COMPARABLE
		rename
			default as any_default, is_less as is_strictly_conforming_to alias "<",
				is_less_equal as is_conforming_to alias "<="
		end
	DEBUG_OUTPUT
		rename
			default as any_default
		end

feature

	name: IMMUTABLE_STRING_8
		deferred
		ensure
			not Result.is_empty
			witness: False
		end

	name_32: IMMUTABLE_STRING_32
		deferred
		ensure
			not Result.is_empty
			witness: False
		end

	type_id, generic_parameter_count: INTEGER
		deferred
		ensure
			Result >= 0
			witness: False
		end

	is_expanded, is_attached: BOOLEAN
		deferred
		end

	has_default: BOOLEAN
		deferred
		ensure
			Result = (is_expanded or not is_attached)
		end

	default: G
		require
			has_default
		deferred
		end

	is_deferred: BOOLEAN
		deferred
		ensure
			witness: False
		end

	is_strictly_conforming_to alias "<" (other: like Current): BOOLEAN
		deferred
		ensure then
			witness: False
		end

	hash_code: INTEGER
		deferred
		ensure then
			witness: False
		end

	out: STRING
		deferred
		ensure then
			witness: False
		end

	debug_output: READABLE_STRING_GENERAL
		deferred
		ensure then
			witness: False
		end

end
