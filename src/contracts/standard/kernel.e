class ANY

feature

	is_equal (other: like Current): BOOLEAN
		require
			other_exists: other /= Void
		deferred
		ensure
			reflexive: Current = other implies Result
		end

	copy (other: like Current)
		require
			other_exists: other /= Void
		deferred
		ensure
			is_equal: Current ~ other
		end

	twin, deep_twin: like Current

	same_type, conforms_to (other: ANY): BOOLEAN
		deferred
		end

	standard_is_equal, is_deep_equal (other: like Current): BOOLEAN
		deferred
		end

	deep_equal, standard_equal (a, b: detachable ANY): BOOLEAN
		deferred
		end

	generating_type: ANY

	generator, out, tagged_out: STRING

	default_pointer: POINTER

feature {NONE}

	default_create
		do
		end

end

expanded class POINTER
end

deferred class PART_COMPARABLE

feature

	is_less alias "<" (other: like Current): BOOLEAN
		require
			other_exists: other /= Void
		deferred
		end

	is_less_equal alias "<=" (other: like Current): BOOLEAN
		require
			other_exists: other /= Void
		deferred
		ensure
			definition: Result = (Current < other or Current ~ other)
		end

	is_greater alias ">" (other: like Current): BOOLEAN
		require
			other_exists: other /= Void
		deferred
		ensure
			definition: Result = (other < Current)
		end

	is_greater_equal alias ">=" (other: like Current): BOOLEAN
		require
			other_exists: other /= Void
		deferred
		ensure
			definition: Result = (other <= Current)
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
			trichotomy: Result = (not (Current < other) and not (other < Current))
		end

	max (other: like Current): like Current
		require
			other_exists: other /= Void
		deferred
		ensure
			definition: Result = if Current < other then other else Current end
		end

	min (other: like Current): like Current
		require
			other_exists: other /= Void
		deferred
		ensure
			definition: Result = if other < Current then other else Current end
		end

	three_way_comparison (other: like Current): INTEGER
		require
			other_exists: other /= Void
		deferred
		ensure
			definition: Result = if Current < other then -1 elseif other < Current then 1 else 0 end
		end

feature {NONE}

	place_in_order: REAL
			-- Comparing by a number is what makes the order transitive and total.

end

deferred class HASHABLE

feature

	hash_code: INTEGER
		deferred
		ensure
			not_negative: Result >= 0
		end

	is_hashable: BOOLEAN

end

deferred class DEBUG_OUTPUT

feature

	debug_output: READABLE_STRING_GENERAL

end

deferred class ITERABLE [G]

feature

	new_cursor: ITERATION_CURSOR [G]
		deferred
		ensure
			exists: Result /= Void
		end

end

deferred class ITERATION_CURSOR [G]

feature

	item: G
		require
			not_after: not after
		deferred
		end

	after: BOOLEAN
		deferred
		end

	forth
		require
			not_after: not after
		deferred
		end

end

class PLATFORM

feature

	is_dotnet, is_windows, is_unix, is_mac, is_64_bits, is_thread_capable: BOOLEAN

end

class ARGUMENTS
end

class ARGUMENTS_32
end

deferred class EQA_TEST_SET
end
