note
	model: tag

deferred class ANYG [G]

feature

	tag: INTEGER

	is_equal_tilde (a, b: attached G): BOOLEAN
		require
			a.is_equal (b)
		deferred
		ensure
			(a ~ b) implies Result
		end

	tilde_type (a, b: attached G): BOOLEAN
		require
			a ~ b
		deferred
		ensure
			(a.same_type (b)) implies Result
		end

	same_class (a, b: attached G): BOOLEAN
		deferred
		ensure
			(a.same_type (b)) implies Result
		end

	has_by_value (l: ARRAYED_LIST [G]; a: G): BOOLEAN
		require
			l.count = 1 and then l.first ~ a
		deferred
		ensure
			(l.has (a)) implies Result
		end

feature {NONE}

	spare: detachable ANY

end
