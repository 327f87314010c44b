class HASH_TABLE [G, K -> detachable HASHABLE]
	-- Entries stand in the order of their insertion, and those of one bucket are chained. Positions start at 0.

inherit
	UNBOUNDED [G]
		rename
			has as has_item
		end
	DYNAMIC_TABLE [G, K]
		rename
			at as definite_item, extend as collection_extend, item as definite_item, has as has_item,
			valid_key as has
		end
	TABLE_ITERABLE [G, K]
	READABLE_INDEXABLE [G]
		rename
			item as iteration_item, lower as iteration_lower, upper as iteration_upper,
			valid_index as valid_iteration_index
		end
	BUILT_IN_TABLE_OUTCOME [G]
	MISMATCH_CORRECTOR

create
	make, make_equal, make_from_iterable_tuples

convert
	make_from_iterable_tuples ({ARRAY [TUPLE [G, K]]})

feature -- Creation

	make (n: INTEGER)
		require
			n_non_negative: n >= 0
		local
			blank: detachable G
		do
			allocate_entries (n)
			iteration_position := n + 1
			found_item := blank
			control := 0
		end

	make_equal (n: INTEGER)
		require
			n_non_negative: n >= 0
		do
			make (n)
			compare_objects
		end

	make_from_iterable_tuples (other: ITERABLE [TUPLE [value: G; key: K]])
		do
			make (0)
			across other is pair loop
				force (pair.value, pair.key)
			end
		end

feature -- Queries

	count: INTEGER

	capacity: INTEGER
		do
			Result := bucket_heads.count
		end

	full, extendible: BOOLEAN = False

	item alias "[]", at alias "@" (key: K): detachable G assign force
		local
			i: INTEGER
		do
			i := position_of_key (key)
			if i >= 0 then
				Result := content [i]
			end
		end

	definite_item (key: K): G
		do
			Result := content [position_of_key (key)]
		end

	has (key: K): BOOLEAN
		do
			Result := position_of_key (key) >= 0
		end

	has_key (key: K): BOOLEAN
		do
			search (key)
			Result := found
		end

	has_item (v: G): BOOLEAN
		do
			Result := across Current is value some are_matching_items (v, value) end
		end

	occurrences (v: G): INTEGER
		do
			across Current is value loop
				Result := Result + are_matching_items (v, value).to_integer
			end
		end

	valid_key (key: K): BOOLEAN
		do
			Result := True
		end

	hash_code_of (key: attached K): INTEGER
		do
			Result := key.hash_code
		end

	same_keys (sought, key: K): BOOLEAN
		do
			Result := sought ~ key
		end

	current_keys: ARRAY [K]
		local
			items: SPECIAL [K]
		do
			create items.make_empty (count)
			across 0 |..| (keys.count - 1) is i loop
				if valid_iteration_index (i) then
					items.extend (keys [i])
				end
			end
			create Result.make_from_special (items)
		end

	linear_representation: ARRAYED_LIST [G]
		do
			create Result.make_from_iterable (Current)
		end

	is_equal (other: like Current): BOOLEAN
		do
			if count = other.count and object_comparison = other.object_comparison then
				Result := across current_keys is key all other.has (key) and then are_matching_items (item (key), other.item (key)) end
			end
		end

	disjoint (other: HASH_TABLE [G, K]): BOOLEAN
		do
			Result := not across other.current_keys is key some has (key) end
		end

feature -- Iteration

	new_cursor: HASH_TABLE_ITERATION_CURSOR [G, K]
		do
			create Result.make (Current)
		end

	after, off: BOOLEAN
		do
			Result := iteration_position >= keys.count
		end

	item_for_iteration: G
		require
			not_off: not off
		do
			Result := content [iteration_position]
		end

	key_for_iteration: K
		require
			not_off: not off
		do
			Result := keys [iteration_position]
		end

	start
		do
			iteration_position := iteration_lower
		end

	forth
		require
			not_off: not off
		do
			iteration_position := next_iteration_position (iteration_position)
		end

	cursor: CURSOR
		do
			create {HASH_TABLE_CURSOR} Result.make (iteration_position)
		end

	valid_cursor (c: CURSOR): BOOLEAN
		require
			c_not_void: c /= Void
		do
			Result := attached {HASH_TABLE_CURSOR} c as mark and then (mark.position >= keys.count or valid_iteration_index (mark.position))
		end

	go_to (c: CURSOR)
		require
			c_not_void: c /= Void
			valid_cursor: valid_cursor (c)
		do
			if attached {HASH_TABLE_CURSOR} c as mark then
				iteration_position := mark.position
			end
		end

	iteration_item (i: INTEGER): G
		do
			Result := content [i]
		end

	iteration_lower: INTEGER
		do
			Result := next_iteration_position (-1)
		end

	iteration_upper: INTEGER
		do
			Result := previous_iteration_position (keys.count)
		end

	valid_iteration_index (i: INTEGER): BOOLEAN
		do
			Result := 0 <= i and i < keys.count and then entry_links [i] /= vacant_link
		end

feature -- Commands

	search (key: K)
		local
			i: INTEGER
		do
			i := look_up_key (key)
		end

	put (new: G; key: K)
		require else
			True
		do
			if look_up_key (key) >= 0 then
				control := conflict_constant
			else
				extend (new, key)
				found_item := new
			end
		end

	force (new: G; key: K)
		require else
			True
		local
			i: INTEGER
		do
			i := look_up_key (key)
			if i >= 0 then
				content.put (new, i)
			else
				add_entry (new, key)
			end
		end

	extend (new: G; key: K)
		require
			not_present: not has (key)
		do
			add_entry (new, key)
			control := inserted_constant
		end

	replace (new: G; key: K)
		local
			i: INTEGER
		do
			i := look_up_key (key)
			if i >= 0 then
				content.put (new, i)
				control := replaced_constant
			end
		end

	replace_key (new_key, old_key: K)
		local
			value: G
		do
			if has (new_key) then
				search (new_key)
				control := conflict_constant
			elseif has (old_key) then
				value := definite_item (old_key)
				remove (old_key)
				put (value, new_key)
				control := replaced_constant
			else
				control := not_found_constant
			end
		end

	merge (other: HASH_TABLE [G, K])
		require
			other_not_void: other /= Void
		do
			if other /= Current then
				across other.current_keys is key loop
					force (other.definite_item (key), key)
				end
			end
		end

	remove (key: K)
		require else
			prunable
		local
			i: INTEGER
			blank: detachable G
		do
			i := position_of_key (key)
			if i >= 0 then
				drop_entry (i)
				found_item := blank
			end
			control := if i >= 0 then removed_constant else not_found_constant end
		end

	prune (v: G)
		do
			from until after or else are_matching_items (v, item_for_iteration) loop
				forth
			end
			if not after then
				remove (key_for_iteration)
			end
		end

	wipe_out, clear_all
		do
			make (keys.capacity - 1)
			iteration_position := 0
		end

	accommodate (n: INTEGER)
			-- As in EiffelBase, the entry of the default key moves to the end.
		require
			n >= 0
		local
			previous: like Current
			no_key: detachable K
		do
			previous := standard_twin
			allocate_entries (n.max (count))
			iteration_position := keys.capacity
			across 0 |..| (previous.keys.count - 1) is i loop
				if previous.valid_iteration_index (i) and then previous.keys [i] /= no_key then
					add_entry (previous.content [i], previous.keys [i])
				end
			end
			if count < previous.count then
				add_entry (previous.definite_item (no_key), no_key)
			end
		end

	copy (other: like Current)
		do
			if other /= Current then
				standard_copy (other)
				content := content.standard_twin
				keys := keys.standard_twin
				entry_links := entry_links.standard_twin
				bucket_heads := bucket_heads.standard_twin
			end
		end

feature {HASH_TABLE, HASH_TABLE_ITERATION_CURSOR}

	content: SPECIAL [G]

	keys: SPECIAL [K]

	next_iteration_position (i: INTEGER): INTEGER
		do
			from Result := i + 1 until Result >= keys.count or else entry_links [Result] /= vacant_link loop
				Result := Result + 1
			end
		end

	previous_iteration_position (i: INTEGER): INTEGER
		do
			from Result := i - 1 until Result < 0 or else valid_iteration_index (Result) loop
				Result := Result - 1
			end
		end

feature {NONE}

	bucket_heads, entry_links: SPECIAL [INTEGER]
			-- A chain ends with -1.

	vacant_link: INTEGER = -2

	iteration_position: INTEGER

	collection_extend (v: G)
		do
		end

	empty_duplicate (n: INTEGER): like Current
		do
			Result := standard_twin
			Result.make (n)
		end

	allocate_entries (n: INTEGER)
		do
			create content.make_empty (n + 1)
			create keys.make_empty (n + 1)
			create entry_links.make_empty (n + 1)
			create bucket_heads.make_filled (-1, (create {PRIMES}).higher_prime (n.max (2) * 3 // 2 + 1))
			count := 0
		end

	bucket_of_key (key: K): INTEGER
		do
			if key /= Void then
				Result := (hash_code_of (key) & 0x7FFFFFFF) \\ bucket_heads.count
			end
		end

	position_of_key (key: K): INTEGER
		do
			from Result := bucket_heads [bucket_of_key (key)] until Result < 0 or else keys [Result] = key or else (key /= Void and keys [Result] /= Void and then same_keys (keys [Result], key)) loop
				Result := entry_links [Result]
			end
		end

	look_up_key (key: K): INTEGER
			-- The position of `key`, with the outcome recorded.
		local
			blank: detachable G
		do
			Result := position_of_key (key)
			found_item := if Result >= 0 then content [Result] else blank end
			control := if Result >= 0 then found_constant else not_found_constant end
		end

	add_entry (value: G; key: K)
		local
			bucket: INTEGER
		do
			if keys.count = keys.capacity then
				accommodate (count + count // 2)
			end
			bucket := bucket_of_key (key)
			entry_links.extend (bucket_heads [bucket])
			bucket_heads.put (keys.count, bucket)
			keys.extend (key)
			content.extend (value)
			count := count + 1
		end

	drop_entry (i: INTEGER)
		local
			bucket, k: INTEGER
			no_value: detachable G
			no_key: detachable K
		do
			bucket := bucket_of_key (keys [i])
			if bucket_heads [bucket] = i then
				bucket_heads.put (entry_links [i], bucket)
			else
				from k := bucket_heads [bucket] until entry_links [k] = i loop
					k := entry_links [k]
				end
				entry_links.put (entry_links [i], k)
			end
			entry_links.put (vacant_link, i)
			content.put (no_value, i)
			keys.put (no_key, i)
			count := count - 1
			if iteration_position = i then
				forth
			end
		end

end
