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

	target_index, first_index, last_index: INTEGER
		deferred
		end

	is_reversed, is_valid, is_first, is_last: BOOLEAN
		deferred
		end

	new_cursor: INDEXABLE_ITERATION_CURSOR [G]
		deferred
		end

	reversed alias "-": INDEXABLE_ITERATION_CURSOR [G]
		deferred
		ensure
			Result.is_reversed = not is_reversed
			Result.step = step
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
