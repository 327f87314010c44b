note
	model: lower, upper
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

class INTEGER_INTERVAL
	-- The inherited queries go through the sequence. They have other names here, so that those in use are plain
	-- arithmetic.

inherit
	INDEXABLE [INTEGER, INTEGER]
		rename
			has as sequence_has, is_empty as sequence_is_empty, occurrences as sequence_occurrences,
				upper as sequence_upper, valid_index as sequence_valid_index, item as sequence_item,
				at as sequence_at, put as indexable_put
		export
			{NONE} sequence_has, sequence_is_empty, sequence_occurrences, sequence_upper, sequence_valid_index,
				sequence_item, sequence_at, indexable_put
		select
			bag_put
		end
	RESIZABLE [INTEGER]
		rename
			has as sequence_has, is_empty as sequence_is_empty, count as sequence_count, capacity as sequence_capacity
		export
			{NONE} sequence_has, sequence_is_empty, sequence_count, sequence_capacity
		end
	SET [INTEGER]
		rename
			has as sequence_has, is_empty as sequence_is_empty, count as sequence_count, extend as set_extend,
				put as set_put
		export
			{NONE} sequence_has, sequence_is_empty, sequence_count, set_extend, set_put
		select
			set_extend
		end

create
	make

feature

	lower: INTEGER

	upper: INTEGER

	lower_defined, upper_defined: BOOLEAN = True

	count, capacity: INTEGER
		deferred
		ensure
			Result = upper - lower + 1
			witness: upper - lower < 2147483647
		end

	is_empty: BOOLEAN
		deferred
		ensure
			Result = (upper < lower)
		end

	has alias "∋", valid_index (v: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (lower <= v and v <= upper)
		end

	item alias "[]", at alias "@" (i: INTEGER): INTEGER
		require
			has (i)
		deferred
		ensure
			Result = i
		end

	occurrences (v: INTEGER): INTEGER
		deferred
		ensure
			Result = if has (v) then 1 else 0 end
		end

	is_equal (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (lower = other.lower and upper = other.upper)
		end

	extendible: BOOLEAN = True

	prunable: BOOLEAN = False

	full: BOOLEAN = True

	for_all (test: FUNCTION [INTEGER, BOOLEAN]): BOOLEAN
		require
			test /= Void
		deferred
		ensure
			Result = across lower |..| upper is i all test.item ([i]) end
		end

	exists (test: FUNCTION [INTEGER, BOOLEAN]): BOOLEAN
		require
			test /= Void
		deferred
		ensure
			Result = across lower |..| upper is i some test.item ([i]) end
		end

	hold_count (test: FUNCTION [INTEGER, BOOLEAN]): INTEGER
		require
			test /= Void
		deferred
		ensure
			Result = sequence.hold_count (test)
		end

	exists1 (test: FUNCTION [INTEGER, BOOLEAN]): BOOLEAN
		require
			test /= Void
		deferred
		ensure
			Result = (hold_count (test) = 1)
		end

	as_array: ARRAY [INTEGER]
		note
			status: fresh
		deferred
		ensure
			Result.sequence = sequence
			Result.lower = lower
			not Result.object_comparison
		end

	do_all (action: PROCEDURE [INTEGER])
		require
			action /= Void
		deferred
		end

	resize (low, high: INTEGER)
		deferred
		ensure
			lower = (old lower).min (low)
			upper = (old upper).max (high)
		end

	resize_exactly (low, high: INTEGER)
		deferred
		ensure
			lower = low
			upper = high
		end

	linear_representation: LINEAR [INTEGER]
		note
			status: fresh
		deferred
		ensure then
			Result.sequence = sequence
			witness: Result.index = 0 and not Result.object_comparison
		end

	additional_space: INTEGER
		deferred
		ensure then
			witness: sequence_capacity = count
		end

feature {NONE}

	make (low, high: INTEGER)
		deferred
		ensure
			lower = if low <= high then low else 1 end
			upper = if low <= high then high else 0 end
		end

	sequence: MML_SEQUENCE [INTEGER]
		note
			status: internal
		deferred
		ensure then
			Result.count = upper - lower + 1
			across 1 |..| Result.count is i all Result [i] = lower + i - 1 end
		end

invariant
	lower <= upper + 1

end
