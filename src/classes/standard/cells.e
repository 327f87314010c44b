note
	model: item

class CELL [G]

create
	put

feature

	item: G

	put, replace (v: G)
		deferred
		ensure
			item = v
		end

end

note
	model: item, right

class LINKABLE [G]

inherit
	CELL [G]

create
	put

feature

	right: detachable like Current

	put_right (other: detachable like Current)
		deferred
		ensure
			right = other
		end

	forget_right
		deferred
		ensure
			right = Void
		end

end

note
	model: item

deferred class BUILT_IN_REFERENCE [G -> HASHABLE]

inherit
	HASHABLE

feature

	item: G

	set_item (v: G)
		deferred
		ensure
			item = v
		end

	is_equal (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (item = other.item)
		end

	hash_code: INTEGER
		deferred
		ensure then
			Result = item.hash_code
		end

	is_hashable: BOOLEAN
		note
			status: functional
		do
			Result := item.is_hashable
		end

	out: STRING
		note
			status: fresh
		deferred
		ensure then
			Result.sequence = item.out.sequence
		end

feature {NONE}

	default_create
		deferred
		ensure then
			witness: item = ({G}).default
		end

end

deferred class BUILT_IN_ORDERED_REFERENCE [G -> BUILT_IN_ORDERED_VALUE]

inherit
	BUILT_IN_REFERENCE [G]
	COMPARABLE

feature

	is_less alias "<" (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (item < other.item)
		end

	is_equal (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (item = other.item)
		end

end

deferred class BUILT_IN_NUMBER_REFERENCE [G -> BUILT_IN_NUMBER]
	-- The results of arithmetic are left open, since they wrap around.

inherit
	BUILT_IN_ORDERED_REFERENCE [G]
	NUMERIC

feature

	zero: like Current
		note
			status: fresh
		deferred
		ensure then
			Result.item = 0
		end

	one: like Current
		note
			status: fresh
		deferred
		ensure then
			Result.item = 1
		end

	divisible (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (other.item /= 0)
		end

	sign: INTEGER
		deferred
		ensure
			Result = item.sign
		end

	plus alias "+" (other: like Current): like Current
		note
			status: fresh
		deferred
		ensure then
			witness: Result.item = item + other.item
		end

	minus alias "-" alias "−" (other: like Current): like Current
		note
			status: fresh
		deferred
		ensure then
			witness: Result.item = item - other.item
		end

	product alias "*" alias "×" (other: like Current): like Current
		note
			status: fresh
		deferred
		ensure then
			witness: Result.item = item * other.item
		end

	identity alias "+": like Current
		note
			status: fresh
		deferred
		ensure then
			Result.item = item
		end

	opposite alias "-" alias "−": like Current
		note
			status: fresh
		deferred
		ensure then
			witness: Result.item = - item
		end

end

deferred class BUILT_IN_INTEGER_REFERENCE [G -> BUILT_IN_INTEGER]

inherit
	BUILT_IN_NUMBER_REFERENCE [G]
		rename
			quotient as integer_quotient alias "//"
		end

feature

	integer_quotient alias "//" (other: like Current): like Current
		note
			status: fresh
		deferred
		ensure then
			witness: Result.item = item // other.item
		end

end

deferred class BUILT_IN_REAL_REFERENCE [G -> BUILT_IN_REAL]

inherit
	BUILT_IN_NUMBER_REFERENCE [G]

feature

	quotient alias "/" alias "÷" (other: like Current): like Current
		note
			status: fresh
		deferred
		ensure then
			Result.item = item / other.item
		end

end

class BOOLEAN_REF

inherit
	BUILT_IN_REFERENCE [BOOLEAN]

end

class POINTER_REF

inherit
	BUILT_IN_REFERENCE [POINTER]

end

class CHARACTER_8_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [CHARACTER_8]

end

class CHARACTER_32_REF

inherit
	BUILT_IN_ORDERED_REFERENCE [CHARACTER_32]

end

class INTEGER_8_REF

inherit
	BUILT_IN_INTEGER_REFERENCE [INTEGER_8]

end

class INTEGER_16_REF

inherit
	BUILT_IN_INTEGER_REFERENCE [INTEGER_16]

end

class INTEGER_32_REF

inherit
	BUILT_IN_INTEGER_REFERENCE [INTEGER_32]

end

class INTEGER_64_REF

inherit
	BUILT_IN_INTEGER_REFERENCE [INTEGER_64]

end

class NATURAL_8_REF

inherit
	BUILT_IN_INTEGER_REFERENCE [NATURAL_8]

end

class NATURAL_16_REF

inherit
	BUILT_IN_INTEGER_REFERENCE [NATURAL_16]

end

class NATURAL_32_REF

inherit
	BUILT_IN_INTEGER_REFERENCE [NATURAL_32]

end

class NATURAL_64_REF

inherit
	BUILT_IN_INTEGER_REFERENCE [NATURAL_64]

end

class REAL_32_REF

inherit
	BUILT_IN_REAL_REFERENCE [REAL_32]

end

class REAL_64_REF

inherit
	BUILT_IN_REAL_REFERENCE [REAL_64]

end
