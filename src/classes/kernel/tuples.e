note
	kernel: core

class BUILT_IN_TUPLE
	-- The class of every tuple.

inherit
	HASHABLE

feature

	count: INTEGER
		note
			primitive: field_count
		external
			"built_in"
		end

	upper: INTEGER
		do
			Result := count
		end

	lower: INTEGER = 1

	is_empty: BOOLEAN
		do
			Result := count = 0
		end

	valid_index (index: INTEGER): BOOLEAN
		do
			Result := 1 <= index and index <= count
		end

	item alias "[]", at alias "@" (index: INTEGER): detachable ANY assign put
		note
			primitive: tuple_item
		external
			"built_in"
		end

	reference_item (index: INTEGER): detachable ANY
		note
			primitive: tuple_item
		external
			"built_in"
		end

	boolean_item (index: INTEGER): BOOLEAN
		note
			primitive: tuple_item
		external
			"built_in"
		end

	character_item (index: INTEGER): CHARACTER
		note
			primitive: tuple_item
		external
			"built_in"
		end

	integer_item (index: INTEGER): INTEGER
		note
			primitive: tuple_item
		external
			"built_in"
		end

	integer_32_item (index: INTEGER): INTEGER
		note
			primitive: tuple_item
		external
			"built_in"
		end

	integer_64_item (index: INTEGER): INTEGER_64
		note
			primitive: tuple_item
		external
			"built_in"
		end

	real_64_item (index: INTEGER): REAL_64
		note
			primitive: tuple_item
		external
			"built_in"
		end

	put, put_reference, put_integer, put_boolean (value: detachable ANY; index: INTEGER)
		note
			primitive: tuple_put
		external
			"built_in"
		end

	object_comparison: BOOLEAN
		note
			primitive: is_flagged
		external
			"built_in"
		end

	compare_objects
		do
			set_flag (True)
		end

	compare_references
		do
			set_flag (False)
		end

	is_equal (other: like Current): BOOLEAN
		do
			if object_comparison and other.object_comparison then
				Result := count = other.count and then across 1 |..| count is i all item (i) ~ other.item (i) end
			else
				Result := standard_is_equal (other)
			end
		end

	hash_code: INTEGER
		do
			across 1 |..| count is i loop
				if attached {HASHABLE} item (i) as field then
					Result := (Result * 31 + field.hash_code) & 0x7FFFFFFF
				end
			end
		end

feature {NONE}

	set_flag (flag: BOOLEAN)
		note
			primitive: set_flag
			status: internal
		external
			"built_in"
		end

end

note
	kernel: core

class BUILT_IN_AGENT [R]
	-- The class of every agent. Its closed operands follow these attributes.

inherit
	HASHABLE

feature

	last_result: detachable R

	operands: detachable TUPLE

	set_operands (arguments: detachable TUPLE)
		do
			operands := arguments
		end

	apply
		note
			primitive: apply_operands
		external
			"built_in"
		end

	clear_last_result
		do
			last_result := ({R}).default
		end

	callable: BOOLEAN = True

	hash_code: INTEGER
		do
			Result := 1
		end

	is_equal (other: like Current): BOOLEAN
		note
			primitive: is_same_agent
		external
			"built_in"
		end

end
