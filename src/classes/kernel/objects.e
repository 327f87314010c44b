note
	kernel: core

class ANY

feature -- Types

	generator: STRING
		note
			primitive: generator
		external
			"built_in"
		end

	generating_type: TYPE [detachable like Current]
		note
			primitive: generating_type
		external
			"built_in"
		end

	conforms_to (other: ANY): BOOLEAN
		note
			primitive: conforms_to
		external
			"built_in"
		end

	same_type (other: ANY): BOOLEAN
		note
			primitive: same_type
		external
			"built_in"
		end

feature -- Equality

	is_equal (other: like Current): BOOLEAN
		note
			primitive: standard_is_equal
		require
			other_not_void: other /= Void
		external
			"built_in"
		ensure
			symmetric: Result and same_type (other) implies other ~ Current
			consistent: standard_is_equal (other) implies Result
		end

	standard_is_equal alias "≜" (other: like Current): BOOLEAN
		note
			primitive: standard_is_equal
		external
			"built_in"
		end

	is_deep_equal alias "≡≡≡" (other: like Current): BOOLEAN
		note
			primitive: is_deep_equal
		external
			"built_in"
		end

	equal (a, b: detachable ANY): BOOLEAN
		do
			Result := if a = Void or b = Void then a = b else a.is_equal (b) end
		end

	standard_equal (a, b: detachable ANY): BOOLEAN
		do
			Result := if a = Void or b = Void then a = b else a.standard_is_equal (b) end
		end

	deep_equal (a, b: detachable ANY): BOOLEAN
		do
			Result := if a = Void or b = Void then a = b else a.is_deep_equal (b) end
		end

feature -- Copying

	twin: like Current
		note
			primitive: twin
		external
			"built_in"
		ensure
			is_equal: Result ~ Current
		end

	standard_twin: like Current
		note
			primitive: standard_twin
		external
			"built_in"
		end

	deep_twin: like Current
		note
			primitive: deep_twin
		external
			"built_in"
		end

	copy (other: like Current)
		note
			primitive: standard_copy
		require
			other_not_void: other /= Void
			type_identity: same_type (other)
		external
			"built_in"
		ensure
			is_equal: Current ~ other
		end

	standard_copy (other: like Current)
		note
			primitive: standard_copy
		external
			"built_in"
		end

	deep_copy (other: like Current)
		require
			other_not_void: other /= Void
		do
			copy (other.deep_twin)
		end

	clone (other: detachable ANY): like other
		do
			Result := if other = Void then other else other.twin end
		end

	standard_clone (other: detachable ANY): like other
		do
			Result := if other = Void then other else other.standard_twin end
		end

	deep_clone (other: detachable ANY): like other
		do
			Result := if other = Void then other else other.deep_twin end
		end

feature -- Output

	io: STD_FILES
		once
			create Result
		end

	out: STRING
		do
			Result := tagged_out
		end

	tagged_out: STRING
			-- A compiler prints an address and the fields, which no test could rely on.
		do
			Result := generator + "%N"
		end

	print (o: detachable ANY)
		do
			if attached {READABLE_STRING_GENERAL} o as text then
				io.put_string (text)
			elseif o /= Void then
				io.put_string (o.out)
			end
		end

feature -- Defaults

	default: detachable like Current
		do
		end

	default_pointer: POINTER
		do
		end

	as_attached: attached like Current
		do
			Result := Current
		end

	do_nothing, default_rescue
		do
		end

feature {NONE}

	default_create
		do
		end

end

note
	kernel: core

class BUILT_IN_MODEL
	-- The class of every MML value.

feature

	out: STRING
		note
			primitive: out
		external
			"built_in"
		end

end

note
	kernel: core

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

	out: STRING
		note
			primitive: type_name
		external
			"built_in"
		end

	name: IMMUTABLE_STRING_8
		note
			primitive: type_name
		external
			"built_in"
		end

	name_32: IMMUTABLE_STRING_32
		note
			primitive: type_name
		external
			"built_in"
		end

	debug_output: STRING
		do
			Result := out
		end

	hash_code: INTEGER
		do
			Result := out.hash_code
		end

	type_id: INTEGER
		note
			primitive: type_id
		external
			"built_in"
		end

	is_expanded: BOOLEAN
		note
			primitive: type_is_expanded
		external
			"built_in"
		end

	is_attached: BOOLEAN
		note
			primitive: type_is_attached
		external
			"built_in"
		end

	has_default: BOOLEAN
		do
			Result := is_expanded or not is_attached
		end

	default: G
		require
			has_default: has_default
		do
		end

	default_detachable_value: detachable G
		do
		end

	is_conforming_to alias "<=" (other: like Current): BOOLEAN
		do
			Result := conforms_to (other)
		end

	is_strictly_conforming_to alias "<" (other: like Current): BOOLEAN
		do
			Result := conforms_to (other) and not other.conforms_to (Current)
		end

	attempted alias "/", attempt alias "#?" (object: detachable ANY): detachable G
		do
			if attached {G} object as own then
				Result := own
			end
		end

	adapted alias "[]", adapt (object: detachable G): detachable G
		do
			Result := object
		end

end
