deferred class ITERABLE [G]

feature

	new_cursor: ITERATION_CURSOR [G]
		deferred
		end

end

deferred class TABLE_ITERABLE [G, K]

inherit
	ITERABLE [G]

feature

	new_cursor: TABLE_ITERATION_CURSOR [G, K]
		deferred
		end

end

deferred class ITERATION_CURSOR [G]

feature

	item: G
		require
			not after
		deferred
		end

	after: BOOLEAN
		deferred
		end

	forth
		require
			not after
		deferred
		end

end

deferred class TABLE_ITERATION_CURSOR [G, K]

inherit
	ITERATION_CURSOR [G]

feature

	key: K
		require
			not after
		deferred
		end

end

deferred class INDEXABLE_ITERATION_CURSOR [G]

inherit
	ITERATION_CURSOR [G]
	ITERABLE [G]

feature

	cursor_index, step: INTEGER
		deferred
		ensure
			Result >= 1
		end

	target_index: INTEGER
		deferred
		ensure
			witness: step = 1 and not is_reversed and Result = first_index + cursor_index - 1
		end

	first_index, last_index: INTEGER
		deferred
		end

	is_first: BOOLEAN
		deferred
		ensure
			witness: not after and Result = (cursor_index = 1)
		end

	is_last: BOOLEAN
		deferred
		ensure
			witness: not after and Result = (target_index = last_index)
		end

	is_reversed, is_valid: BOOLEAN
		deferred
		end

	new_cursor: INDEXABLE_ITERATION_CURSOR [G]
		deferred
		ensure then
			witness: False
		end

	reversed alias "-": INDEXABLE_ITERATION_CURSOR [G]
		deferred
		ensure
			Result.is_reversed = not is_reversed
			Result.step = step
			witness: False
		end

	start
		deferred
		end

end

class HASH_TABLE_ITERATION_CURSOR [G, K -> detachable HASHABLE]

inherit
	INDEXABLE_ITERATION_CURSOR [G]
		rename
			target_index as iteration_position
		end
	TABLE_ITERATION_CURSOR [G, K]

end

deferred class CURSOR
end
