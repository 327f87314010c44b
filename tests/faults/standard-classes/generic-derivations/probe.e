deferred class PROBE 

feature

	arrays_of_two_types (a, b: ARRAY [ANY]): INTEGER
		require
			attached {ARRAY [STRING]} a and not attached {ARRAY [STRING]} b and a.is_empty and b.is_empty and a.lower = b.lower and a.object_comparison = b.object_comparison
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	lists_same_type (a, b: ARRAYED_LIST [ANY]): INTEGER
		deferred
		ensure
			(a.same_type (b)) implies Result = 0
		end

	lists_tilde (a, b: ARRAYED_LIST [ANY]): INTEGER
		require
			a.is_empty and b.is_empty and a.object_comparison = b.object_comparison
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	covariant_first (a: LIST [ANY]; b: LIST [STRING]): INTEGER
		require
			a = b and not b.is_empty
		deferred
		ensure
			(attached {STRING} a.first) implies Result = 0
		end

	mark (x: detachable ANY)
		deferred
		end

end
