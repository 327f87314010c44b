note
	model: sequence, lower, height, width, object_comparison
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

class ARRAY2 [G]

inherit
	ARRAY [G]
		rename
			make as array_make, make_filled as array_make_filled, item as array_item, put as array_put,
				force as array_force, wipe_out as array_wipe_out
		export
			{NONE} array_make, array_make_filled, array_item, array_put, array_force, array_wipe_out
		end

create
	make, make_filled

feature

	make (rows, columns: INTEGER)
		require
			rows >= 0 and columns >= 0 and (rows = 0) = (columns = 0)
			rows > 0 implies ({G}).has_default
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}.constant (({G}).default, rows * columns)
			height = rows
			width = columns
			lower = 1
			not object_comparison
		end

	make_filled (v: G; rows, columns: INTEGER)
		require
			rows >= 0 and columns >= 0 and (rows = 0) = (columns = 0)
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}.constant (v, rows * columns)
			height = rows
			width = columns
			lower = 1
			not object_comparison
		end

	height, width: INTEGER

	item alias "[]" (row, column: INTEGER): G assign put
		require
			1 <= row and row <= height and 1 <= column and column <= width
		deferred
		ensure
			Result = array_item ((row - 1) * width + column)
		end

	put (v: G; row, column: INTEGER)
		require
			1 <= row and row <= height and 1 <= column and column <= width
		deferred
		ensure
			sequence = old sequence.replaced_at ((row - 1) * width + column - lower + 1, v)
		end

	initialize (v: G)
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}.constant (v, old count)
		end

	wipe_out
		deferred
		ensure
			sequence.is_empty and height = 0 and width = 0 and lower = 1
		end

invariant
	height >= 0 and width >= 0
	count = height * width
	witness: lower = 1 and (height = 0) = (width = 0)

end

note
	model: sequence
	iteration: sequence
	iteration_lower: lower
	iteration_order: as_given

class SPECIAL [G]

inherit
	READABLE_INDEXABLE [G]

create
	make_empty, make_filled

feature

	lower: INTEGER = 0

	count: INTEGER
		deferred
		ensure
			Result = sequence.count
		end

	capacity: INTEGER
		deferred
		ensure
			Result >= count
		end

	valid_index (i: INTEGER): BOOLEAN
		deferred
		ensure then
			Result = (0 <= i and i < count)
		end

	item alias "[]" (i: INTEGER): G assign put
		deferred
		ensure then
			Result = sequence [i + 1]
		end

	at alias "@" (i: INTEGER): G
		require
			valid_index (i)
		deferred
		ensure
			Result = sequence [i + 1]
		end

	is_equal (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (sequence = other.sequence)
		end

	filled_with (v: G; first, last: INTEGER): BOOLEAN
		require
			0 <= first and first <= last + 1 and last < count
		deferred
		ensure
			Result = sequence.interval (first + 1, last + 1).is_constant (v)
		end

	same_items (other: like Current; source, destination, n: INTEGER): BOOLEAN
		require
			other /= Void and source >= 0 and destination >= 0 and n >= 0
			source + n <= other.count and destination + n <= count
		deferred
		ensure
			Result = (other.sequence.interval (source + 1, source + n) = sequence.interval (destination + 1,
				destination + n))
		end

	to_array: ARRAY [G]
		note
			status: fresh
		deferred
		ensure
			Result.sequence = sequence
			Result.lower = 1
			not Result.object_comparison
		end

	put (v: G; i: INTEGER)
		require
			valid_index (i)
		deferred
		ensure
			sequence = old sequence.replaced_at (i + 1, v)
		end

	extend (v: G)
		require
			count < capacity
		deferred
		ensure
			sequence = old sequence.extended (v)
		end

	force (v: G; i: INTEGER)
		require
			0 <= i and i <= count and i < capacity
		deferred
		ensure
			sequence = old (sequence.front (i).extended (v) + sequence.tail (i + 2))
		end

	fill_with (v: G; first, last: INTEGER)
		require
			0 <= first and first <= count and first <= last + 1 and last < capacity
		deferred
		ensure
			sequence = old (sequence.front (first) + (create {MML_SEQUENCE [G]}.constant (v, last - first + 1)) +
				sequence.tail (last + 2))
		end

	copy_data (other: SPECIAL [G]; source, destination, n: INTEGER)
		require
			other /= Void and source >= 0 and destination >= 0 and n >= 0
			source + n <= other.count and destination <= count and destination + n <= capacity
		deferred
		ensure
			sequence = old (sequence.front (destination) + other.sequence.interval (source + 1, source + n) +
				sequence.tail (destination + n + 1))
		end

	keep_head (n: INTEGER)
		require
			0 <= n and n <= count
		deferred
		ensure
			sequence = old sequence.front (n)
		end

	remove_tail (n: INTEGER)
		require
			0 <= n and n <= count
		deferred
		ensure
			sequence = old sequence.front (count - n)
		end

	wipe_out
		deferred
		ensure
			sequence.is_empty
		end

feature {NONE}

	make_empty (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}
			capacity = n
		end

	make_filled (v: G; n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			sequence = create {MML_SEQUENCE [G]}.constant (v, n)
			capacity = n
		end

end
