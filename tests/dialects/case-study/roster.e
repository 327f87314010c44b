indexing
	description: "The older syntax, and the older vocabulary of MML."
	model: sequence

deferred class
	ROSTER [G]

feature

	sequence: MML_SEQUENCE [G] is
		deferred
		end

	infix "@" (i: INTEGER): G is
		require
			sequence.is_defined (i)
		deferred
		ensure
			Result = sequence.item (i)
		end

	replace (v: G; i: INTEGER) is
		require
			sequence.is_defined (i)
		deferred
		ensure
			sequence |=| old sequence.replaced_at (v, i)
		end

	drop_first is
		require
			not sequence.is_empty
		deferred
		ensure
			sequence |=| old sequence.tail
		end

	enrol (v: G) is
			-- Incomplete, since `v' may go anywhere.
		deferred
		ensure
			sequence.is_member (v)
			sequence.count = old sequence.count + 1
		end

end
