note
	kernel: core

deferred class BUILT_IN_REFERENCE [G -> HASHABLE]
	-- A basic value may stand for one of these, and then answers with its own feature of the same name.

inherit
	HASHABLE

feature

	item: G

	set_item (value: G)
		do
			item := value
		end

	hash_code: INTEGER
		do
			Result := item.hash_code
		end

	out: STRING
		do
			Result := item.out
		end

end

note
	kernel: core

deferred class BUILT_IN_ORDERED_REFERENCE [G -> BUILT_IN_ORDERED_VALUE]

inherit
	BUILT_IN_REFERENCE [G]
	COMPARABLE

feature

	is_less alias "<" (other: like Current): BOOLEAN
		do
			Result := item < other.item
		end

end

note
	kernel: core

class BOOLEAN_REF

inherit
	BUILT_IN_REFERENCE [BOOLEAN]

end

note
	kernel: core

class CHARACTER_8_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [CHARACTER_8]

end

note
	kernel: core

class CHARACTER_32_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [CHARACTER_32]

end

note
	kernel: core

class INTEGER_8_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [INTEGER_8]

end

note
	kernel: core

class INTEGER_16_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [INTEGER_16]

end

note
	kernel: core

class INTEGER_32_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [INTEGER_32]

end

note
	kernel: core

class INTEGER_64_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [INTEGER_64]

end

note
	kernel: core

class NATURAL_8_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [NATURAL_8]

end

note
	kernel: core

class NATURAL_16_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [NATURAL_16]

end

note
	kernel: core

class NATURAL_32_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [NATURAL_32]

end

note
	kernel: core

class NATURAL_64_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [NATURAL_64]

end

note
	kernel: core

class REAL_32_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [REAL_32]

end

note
	kernel: core

class REAL_64_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [REAL_64]

end
