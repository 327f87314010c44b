note
	model: sequence, lower, object_comparison
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

class ARRAY [G]

inherit
	INDEXABLE [G, INTEGER]
	RESIZABLE [G]

create
	make_empty, make, make_filled, make_from_array, make_from_special, make_manifest

feature

	make_empty
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}
			lower = 1
			not object_comparison
		end

	make_filled (v: G; low, high: INTEGER)
		require
			low <= high + 1
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}.constant (v, high - low + 1)
			lower = low
			not object_comparison
		end

	make (low, high: INTEGER)
		require
			low <= high + 1
			low <= high implies ({G}).has_default
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}.constant (({G}).default, high - low + 1)
			lower = low
			not object_comparison
		end

	make_from_array (other: ARRAY [G])
		require
			other /= Void
		deferred
		ensure
			sequence = old other.sequence
			lower = old other.lower
			not object_comparison
		end

	make_from_special (other: SPECIAL [G])
		require
			other /= Void
		deferred
		ensure
			sequence = other.sequence
			lower = 1
			not object_comparison
		end

	lower: INTEGER

	count, capacity: INTEGER
		deferred
		ensure then
			Result = sequence.count
		end

	entry (i: INTEGER): G
		require
			valid_index (i)
		deferred
		ensure
			Result = item (i)
		end

	extendible, prunable: BOOLEAN
		note
			status: functional
		do
			Result := False
		end

	resizable: BOOLEAN
		note
			status: functional
		do
			Result := ({G}).has_default
		end

	is_equal (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (lower = other.lower and same_contents (other))
		end

	same_items (other: like Current): BOOLEAN
		require
			other /= Void
		deferred
		ensure
			Result = (sequence = other.sequence)
		end

	filled_with (v: G): BOOLEAN
		deferred
		ensure
			Result = sequence.is_constant (v)
		end

	all_default: BOOLEAN
		deferred
		ensure
			Result = (is_empty or else (({G}).has_default and then filled_with (({G}).default)))
		end

	for_all (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		require
			test /= Void
		deferred
		ensure
			Result = across sequence is x all test.item ([x]) end
		end

	there_exists (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		require
			test /= Void
		deferred
		ensure
			Result = across sequence is x some test.item ([x]) end
		end

	subarray (low, high: INTEGER): ARRAY [G]
		note
			status: fresh
		require
			lower <= low and low <= high + 1 and high <= upper
		deferred
		ensure
			Result.sequence = sequence.interval (low - lower + 1, high - lower + 1)
			Result.lower = low
			not Result.object_comparison
		end

	linear_representation: LINEAR [G]
		note
			status: fresh
		deferred
		ensure then
			Result.sequence = sequence
			not Result.object_comparison
			witness: Result.index = 0
		end

	do_all (action: PROCEDURE [G])
		require
			action /= Void
		deferred
		end

	do_if (action: PROCEDURE [G]; test: FUNCTION [G, BOOLEAN])
		require
			action /= Void and test /= Void
		deferred
		end

	put (v: G; i: INTEGER)
		deferred
		ensure then
			lower = old lower
		end

	force (v: G; i: INTEGER)
		require
			i < lower - 1 or i > upper + 1 implies ({G}).has_default
		deferred
		ensure
			lower = (old lower).min (i)
			sequence = old (padded (({G}).default, i, i).replaced_at (i - lower.min (i) + 1, v))
		end

	conservative_resize_with_default (v: G; low, high: INTEGER)
		require
			low <= high
		deferred
		ensure
			lower <= low and high <= upper
			not old is_empty implies lower = (old lower).min (low) and sequence = old padded (v, low, high)
		end

	fill_with (v: G)
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}.constant (v, old count)
		end

	clear_all, discard_items
		require
			({G}).has_default
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}.constant (({G}).default, old count)
		end

	subcopy (other: ARRAY [G]; first, last, position: INTEGER)
		require
			other /= Void and then other.lower <= first and first <= last + 1 and last <= other.upper
			lower <= position and position + last - first <= upper
		deferred
		ensure
			sequence = old (sequence.front (position - lower) +
				other.sequence.interval (first - other.lower + 1, last - other.lower + 1) +
				sequence.tail (position - lower + last - first + 2))
		end

	keep_head (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = old sequence.front (n)
		end

	remove_tail (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = old sequence.front (count - n)
		end

	keep_tail (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = old sequence.tail (count - n + 1)
			upper = old upper
		end

	remove_head (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = old sequence.tail (n + 1)
			upper = old upper
		end

	rebase (low: INTEGER)
		deferred
		ensure
			lower = low
		end

	trim
		deferred
		ensure then
			sequence = old sequence
		end

feature {NONE}

	make_manifest (items: MML_SEQUENCE [G])
		note
			status: internal
		deferred
		ensure
			sequence = items
			lower = 1
			not object_comparison
		end

	padded (v: G; low, high: INTEGER): MML_SEQUENCE [G]
			-- The items, with `v' added at both ends to reach the given bounds.
		note
			status: internal
		deferred
		ensure
			Result = (create {MML_SEQUENCE [G]}.constant (v, (lower - low).max (0))) + sequence +
				(create {MML_SEQUENCE [G]}.constant (v, (high - upper).max (0)))
		end

invariant
	witness_upper_fits: -2147483647 <= lower + sequence.count and lower + sequence.count - 1 <= 2147483647

end
