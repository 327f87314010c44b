note
	kernel: core

deferred class PART_COMPARABLE

feature

	is_less alias "<" (other: like Current): BOOLEAN
		require
			other_exists: other /= Void
		deferred
		end

	is_less_equal alias "<=" alias "≤" (other: like Current): BOOLEAN
		require
			other_exists: other /= Void
		do
			Result := Current < other or Current ~ other
		end

	is_greater alias ">" (other: like Current): BOOLEAN
		require
			other_exists: other /= Void
		do
			Result := other < Current
		end

	is_greater_equal alias ">=" alias "≥" (other: like Current): BOOLEAN
		require
			other_exists: other /= Void
		do
			Result := other <= Current
		end

end

note
	kernel: core

deferred class COMPARABLE

inherit
	PART_COMPARABLE

feature

	is_less alias "<" (other: like Current): BOOLEAN
		deferred
		ensure then
			asymmetric: Result implies not (other < Current)
		end

	is_less_equal alias "<=" alias "≤" (other: like Current): BOOLEAN
		do
			Result := not (other < Current)
		end

	is_greater_equal alias ">=" alias "≥" (other: like Current): BOOLEAN
		do
			Result := not (Current < other)
		end

	is_equal (other: like Current): BOOLEAN
		do
			Result := not (Current < other or other < Current)
		ensure then
			trichotomy: Result = not (Current < other or other < Current)
		end

	max alias "∨" (other: like Current): like Current
		require
			other_exists: other /= Void
		do
			Result := if Current >= other then Current else other end
		end

	min alias "∧" (other: like Current): like Current
		require
			other_exists: other /= Void
		do
			Result := if Current <= other then Current else other end
		end

	three_way_comparison alias "⋚" (other: like Current): INTEGER
		require
			other_exists: other /= Void
		do
			Result := if Current < other then -1 elseif other < Current then 1 else 0 end
		end

end

note
	kernel: core

deferred class HASHABLE

feature

	hash_code: INTEGER
		deferred
		ensure
			good_hash_value: Result >= 0
		end

	is_hashable: BOOLEAN
		do
			Result := True
		end

end

note
	kernel: core

deferred class DEBUG_OUTPUT

feature

	debug_output: READABLE_STRING_GENERAL
		deferred
		end

end

note
	kernel: core

deferred class NUMERIC

inherit
	DEBUG_OUTPUT
		rename
			debug_output as out
		end
	ANY

feature

	one, zero: like Current
		deferred
		end

	divisible (other: like Current): BOOLEAN
		deferred
		end

	exponentiable (other: NUMERIC): BOOLEAN
		deferred
		end

	plus alias "+", minus alias "-" alias "−", product alias "*" alias "×" (other: like Current): like Current
		require
			other_exists: other /= Void
		deferred
		end

	quotient alias "/" alias "÷" (other: like Current): like Current
		require
			other_exists: other /= Void
			good_divisor: divisible (other)
		deferred
		end

	identity alias "+", opposite alias "-" alias "−": like Current
		deferred
		end

end

note
	kernel: core

deferred class ITERABLE [G]

feature

	new_cursor: ITERATION_CURSOR [G]
		deferred
		end

end

note
	kernel: core

deferred class ITERATION_CURSOR [G]

feature

	item: G
		require
			valid_position: not after
		deferred
		end

	after: BOOLEAN
		deferred
		end

	forth
		require
			valid_position: not after
		deferred
		end

end

deferred class DISPOSABLE

feature

	dispose
		deferred
		end

end
