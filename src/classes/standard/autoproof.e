class AUTOPROOF_ANY
	-- What AutoProof adds to every class.

inherit
	ANY

feature -- Ownership

	closed, is_wrapped, is_open, is_free, is_fresh, is_closed_with_subjects, inv: BOOLEAN

	is_fully_writable, is_fully_readable: BOOLEAN

	is_field_writable, is_field_readable (field: STRING): BOOLEAN
		deferred
		end

	inv_only, inv_without (clauses: TUPLE): BOOLEAN
		deferred
		end

	owner: detachable ANY

	owns, subjects, observers, transitive_owns, ownership_domain, universe: MML_SET [ANY]

feature -- Equality

	is_model_equal (other: like Current): BOOLEAN
		note
			status: ghost
		require
			other /= Void
		deferred
		ensure
			equivalence: Result = (equivalence_class = other.equivalence_class)
		end

	is_equal_ (other: like Current): BOOLEAN
		deferred
		ensure
			definition: Result = is_model_equal (other)
		end

	equal_, model_equals (x, y: detachable ANY): BOOLEAN
		deferred
		ensure
			definition: Result = if x = Void or y = Void then x = y else x.is_model_equal (y) end
		end

feature {NONE}

	equivalence_class: INTEGER

end

note
	model: sequence, capacity

class V_SPECIAL [G]
	-- AutoProof's own memory area, indexed from zero.

inherit
	AUTOPROOF_ANY

feature

	sequence: MML_SEQUENCE [G]

	capacity: INTEGER

	count: INTEGER
		deferred
		ensure
			Result = sequence.count
		end

	valid_index (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (0 <= i and i < count)
		end

	item alias "[]" (i: INTEGER): G
		require
			valid_index (i)
		deferred
		ensure
			Result = sequence [i + 1]
		end

invariant
	sequence.count <= capacity

end
