deferred class BUILT_IN_ORDERED [G]
	-- One origin for `sequence', so that the heirs of several ordered classes have only one.

feature {NONE}

	sequence: MML_SEQUENCE [G]
			-- The items, in the order in which `across' visits them.
		note
			status: internal
		attribute
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

deferred class BUILT_IN_ORDERED_CONTAINER [G]

inherit
	CONTAINER [G]
	BUILT_IN_ORDERED [G]

feature

	new_cursor: ITERATION_CURSOR [G]
		note
			status: fresh
		deferred
		ensure then
			witness: sequence.is_empty or else Result.item = sequence.first
		end

feature {NONE}

	bag: MML_BAG [G]
		note
			status: internal
		attribute
		ensure then
			Result = sequence.to_bag
		end

	same_contents (other: like Current): BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (object_comparison = other.object_comparison and if compares_objects then
				sequence.count = other.sequence.count and then across 1 |..| sequence.count is i all
				sequence [i] ~ other.sequence [i] end else sequence = other.sequence end)
		end

	positions (v: G): MML_SET [INTEGER]
		note
			status: internal
		deferred
		ensure
			Result = sequence.domain.filtered (agent (i: INTEGER; x: G): BOOLEAN do
				Result := matches (sequence [i], x) end (?, v))
		end

end

note
	model: sequence, lower
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

deferred class READABLE_INDEXABLE [G]

inherit
	ITERABLE [G]
	BUILT_IN_ORDERED [G]

feature

	lower: INTEGER
		deferred
		end

	upper: INTEGER
		deferred
		ensure
			Result = lower + sequence.count - 1
		end

	valid_index (i: INTEGER): BOOLEAN
			-- A hash table has gaps between its bounds.
		deferred
		ensure
			Result implies lower <= i and i <= upper
			witness: lower <= i and i <= upper implies Result
		end

	item alias "[]" (i: INTEGER): G
		require
			valid_index (i)
		deferred
		ensure
			Result = sequence [i - lower + 1]
		end

	new_cursor: INDEXABLE_ITERATION_CURSOR [G]
		note
			status: fresh
		deferred
		ensure then
			witness_start: Result.cursor_index = 1 and Result.step = 1 and Result.is_valid and not Result.is_reversed
			witness_bounds: Result.first_index = lower and Result.last_index = upper
			witness_after: Result.after = sequence.is_empty
			witness_item: sequence.is_empty or else Result.item = sequence.first
		end

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class TABLE [G, H]

inherit
	BAG [G]
		rename
			put as bag_put
		end

feature

	valid_key (k: H): BOOLEAN
		deferred
		end

	item alias "[]", at alias "@" (k: H): G assign force
		require
			valid_key (k)
		deferred
		end

	put (v: G; k: H)
		require
			valid_key (k)
		deferred
		end

	force (v: G; k: H)
		require
			valid_key (k)
		deferred
		ensure
			item (k) = v
		end

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class DYNAMIC_TABLE [G, H]

inherit
	TABLE [G, H]

feature

	prunable: BOOLEAN
		deferred
		ensure then
			Result = True
		end

	remove (k: H)
		require
			prunable and valid_key (k)
		deferred
		end

end

note
	model: sequence, lower, object_comparison
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

deferred class INDEXABLE [G, H -> INTEGER]

inherit
	BUILT_IN_ORDERED_CONTAINER [G]
	READABLE_INDEXABLE [G]
	TABLE [G, INTEGER]
		rename
			valid_key as valid_index, force as put
		end

feature

	valid_index (i: INTEGER): BOOLEAN
		deferred
		ensure then
			Result = (lower <= i and i <= upper)
		end

	at alias "@" (i: INTEGER): G assign put
		deferred
		ensure then
			Result = item (i)
		end

	put (v: G; i: INTEGER)
		deferred
		ensure then
			sequence = old sequence.replaced_at (i - lower + 1, v)
		end

	new_cursor: INDEXABLE_ITERATION_CURSOR [G]
		note
			status: fresh
		deferred
		end

end
