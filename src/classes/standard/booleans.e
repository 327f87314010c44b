deferred class BUILT_IN_VALUE
	-- What all basic classes share.

inherit
	HASHABLE

feature

	is_equal (other: like Current): BOOLEAN
		note
			built_in: equal
		external
			"built_in"
		end

	standard_is_equal alias "≜", is_deep_equal alias "≡≡≡" (other: like Current): BOOLEAN
		note
			built_in: equal
		external
			"built_in"
		end

	item: like Current
		deferred
		ensure
			Result = Current
		end

end

expanded class BOOLEAN

inherit
	BUILT_IN_VALUE

feature

	negated alias "not" alias "¬": BOOLEAN
		note
			built_in: "not"
		external
			"built_in"
		end

	conjuncted alias "and" alias "∧" (other: BOOLEAN): BOOLEAN
		note
			built_in: "and"
		external
			"built_in"
		end

	conjuncted_semistrict alias "and then" alias "∧…" (other: BOOLEAN): BOOLEAN
		note
			built_in: and_then
		external
			"built_in"
		end

	disjuncted alias "or" alias "∨" (other: BOOLEAN): BOOLEAN
		note
			built_in: "or"
		external
			"built_in"
		end

	disjuncted_semistrict alias "or else" alias "∨…" (other: BOOLEAN): BOOLEAN
		note
			built_in: or_else
		external
			"built_in"
		end

	disjuncted_exclusive alias "xor" alias "⊻" (other: BOOLEAN): BOOLEAN
		note
			built_in: "xor"
		external
			"built_in"
		end

	implication alias "implies" alias "⇒" (other: BOOLEAN): BOOLEAN
		note
			built_in: "implies"
		external
			"built_in"
		end

	to_integer: INTEGER
		deferred
		ensure
			Result = if Current then 1 else 0 end
		end

	hash_code: INTEGER
		deferred
		ensure then
			Result = to_integer
		end

	out: STRING
		note
			status: fresh
		deferred
		ensure then
			Result.sequence = if Current then ("True").sequence else ("False").sequence end
		end

end

expanded class POINTER

inherit
	BUILT_IN_VALUE

feature

	is_default_pointer: BOOLEAN
		deferred
		ensure
			Result = (Current = default_pointer)
		end

	is_hashable: BOOLEAN
		note
			status: functional
		do
			Result := not is_default_pointer
		end

	plus alias "+" (offset: INTEGER): POINTER
		deferred
		ensure
			(Result = Current) = (offset = 0)
			witness: offset = 0
		end

	hash_code: INTEGER
		deferred
		ensure then
			witness: is_default_pointer and Result = 0
		end

	out: STRING
		note
			status: fresh
		deferred
		ensure then
			witness: False
		end

end

deferred class BUILT_IN_ORDERED_VALUE
	-- Numbers and characters.

inherit
	BUILT_IN_VALUE
	COMPARABLE

feature

	is_equal (other: like Current): BOOLEAN
		note
			built_in: equal
		external
			"built_in"
		end

	is_less alias "<" (other: like Current): BOOLEAN
		note
			built_in: less
		external
			"built_in"
		end

	is_less_equal alias "<=" alias "≤" (other: like Current): BOOLEAN
		note
			built_in: at_most
		external
			"built_in"
		end

	is_greater alias ">" (other: like Current): BOOLEAN
		note
			built_in: greater
		external
			"built_in"
		end

	is_greater_equal alias ">=" alias "≥" (other: like Current): BOOLEAN
		note
			built_in: at_least
		external
			"built_in"
		end

	min alias "∧" (other: like Current): like Current
		note
			built_in: min
		external
			"built_in"
		end

	max alias "∨" (other: like Current): like Current
		note
			built_in: max
		external
			"built_in"
		end

end
