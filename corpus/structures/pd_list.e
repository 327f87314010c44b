note
	description: "Lists with a cursor, which may stand on an item or just off either end."
	model: sequence, index

deferred class
	PD_LIST [G]

feature -- Model

	sequence: MML_SEQUENCE [G]
		deferred
		end

	index: INTEGER
		deferred
		end

feature -- Queries

	count: INTEGER
			-- Number of items.
		deferred
		ensure
			Result = sequence.count
		end

	off: BOOLEAN
			-- Is the cursor on no item?
		deferred
		ensure
			Result = not sequence.domain [index]
		end

	item: G
			-- The item under the cursor.
		require
			not off
		deferred
		ensure
			Result = sequence [index]
		end

	has (v: G): BOOLEAN
			-- Is `v' an item?
		deferred
		ensure
			Result = sequence.has (v)
		end

	duplicate (n: INTEGER): PD_LIST [G]
			-- A list of at most `n' items, from the cursor on.
		require
			n >= 0
		deferred
		ensure
			Result.sequence |=| sequence.interval (index, index + n - 1)
			Result.index = 0
		end

feature -- Commands

	start
			-- Move the cursor to the first position.
		deferred
		ensure
			index = 1
		end

	forth
			-- Advance the cursor.
		require
			index <= count
		deferred
		ensure
			index = old index + 1
		end

	finish
			-- Move the cursor to the last position.
		deferred
		ensure
			index = old sequence.count
		end

	replace (v: G)
			-- Put `v' under the cursor.
		require
			not off
		deferred
		ensure
			sequence |=| old sequence.replaced_at (index, v)
		end

	put_front (v: G)
			-- Add `v' at the front, and move the cursor to it.
		deferred
		ensure
			sequence |=| old sequence.prepended (v)
			index = 1
		end

	put_right (v: G)
			-- Add `v' after the cursor.
		require
			index <= count
		deferred
		ensure
			sequence |=| old (sequence.front (index).extended (v) + sequence.tail (index + 1))
		end

	remove
			-- Remove the item under the cursor.
		require
			not off
		deferred
		ensure
			sequence |=| old (sequence.front (index - 1) + sequence.tail (index + 1))
		end

	merge_right (other: PD_LIST [G])
			-- Move the items of `other' to after the cursor.
		require
			other /= Void
			other /= Current
			index <= count
		deferred
		ensure
			sequence |=| old (sequence.front (index) + other.sequence + sequence.tail (index + 1))
			other.sequence.is_empty
			other.index = 0
		end

	wipe_out
			-- Remove every item.
		deferred
		ensure
			sequence.is_empty
			index = 0
		end

invariant
	cursor_in_range: 0 <= index and index <= sequence.count + 1

end
