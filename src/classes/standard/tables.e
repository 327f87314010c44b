note
	model: map, object_comparison
	iteration: map
	iteration_order: unspecified

class HASH_TABLE [G, K -> detachable HASHABLE]
	-- Keys are compared with `~'. `object_comparison' is about the items.

inherit
	DYNAMIC_TABLE [G, K]
		rename
			has as has_item, valid_key as has, item as definite_item, at as definite_item, extend as collection_extend
		export
			{NONE} collection_extend, bag_put
		end
	UNBOUNDED [G]
		rename
			has as has_item
		end
	TABLE_ITERABLE [G, K]
	READABLE_INDEXABLE [G]
		rename
			sequence as slots, item as iteration_item, lower as iteration_lower, upper as iteration_upper,
				valid_index as valid_iteration_index
		end

create
	make, make_equal

feature

	make (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			map = create {MML_MAP [KEY [K], G]}
			not object_comparison
			witness: is_as_made (n)
		end

	make_equal (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			map = create {MML_MAP [KEY [K], G]}
			object_comparison
			witness: is_as_made (n)
		end

	count: INTEGER
		deferred
		ensure then
			Result = map.count
		end

	is_empty: BOOLEAN
		deferred
		ensure then
			Result = map.is_empty
		end

	capacity: INTEGER
		deferred
		ensure
			Result >= count and Result >= 2
			witness: Result > count and (Result = 5 or Result = 7 or Result = 11 or Result = 13 or Result = 17)
		end

	has (key: K): BOOLEAN
		deferred
		ensure then
			Result = map.domain [key_of (key)]
		end

	has_key (key: K): BOOLEAN
			-- It sets the status and `found_item', so a counterexample has them set already.
		note
			status: sets_status
		deferred
		ensure
			Result = has (key)
			witness: found_item = item (key) and if has (key) then found else not_found end
		end

	valid_key (key: K): BOOLEAN
		note
			status: functional
		do
			Result := True
		end

	item alias "[]", at alias "@" (key: K): detachable G assign force
		deferred
		ensure
			Result = if has (key) then map [key_of (key)] else ({G}).default end
		end

	definite_item (key: K): G
		deferred
		ensure then
			Result = map [key_of (key)]
		end

	same_keys (a, b: K): BOOLEAN
		note
			status: functional
		do
			Result := a ~ b
		end

	current_keys: ARRAY [K]
		note
			status: fresh
		deferred
		ensure
			Result.lower = 1
			Result.count = count
			not Result.object_comparison
			Result.sequence.mapped (agent (key: K): KEY [K] do Result := stored_key (key) end).range = map.domain
			witness_of_identity: ({K}).is_expanded or is_empty
			witness: slots.count = count and then across 1 |..| count is i all
				map [stored_key (Result.sequence [i])] = slots [i] end
		end

	linear_representation: ARRAYED_LIST [G]
		note
			status: fresh
		deferred
		ensure then
			Result.count = count
			not Result.object_comparison
			witness: Result.sequence = slots and Result.index = 0 and Result.capacity = count
		end

	is_equal (other: like Current): BOOLEAN
		note
			status: functional
		do
			Result := same_entries (other)
		end

	disjoint (other: HASH_TABLE [G, K]): BOOLEAN
		note
			status: functional
		do
			Result := map.domain.disjoint (other.map.domain)
		end

	full, extendible: BOOLEAN = False

	new_cursor: HASH_TABLE_ITERATION_CURSOR [G, K]
		note
			status: fresh
		deferred
		ensure then
			witness: is_empty or else (count = 1 and map.domain [stored_key (Result.key)])
		end

	found_item: detachable G
		note
			status: reports_status
		deferred
		end

	conflict: BOOLEAN
		note
			status: reports_status
		deferred
		ensure
			Result = (last_status = 1)
		end

	inserted: BOOLEAN
		note
			status: reports_status
		deferred
		ensure
			Result = (last_status = 2)
		end

	replaced: BOOLEAN
		note
			status: reports_status
		deferred
		ensure
			Result = (last_status = 3)
		end

	removed: BOOLEAN
		note
			status: reports_status
		deferred
		ensure
			Result = (last_status = 4)
		end

	found: BOOLEAN
		note
			status: reports_status
		deferred
		ensure
			Result = (last_status = 5)
		end

	not_found: BOOLEAN
		note
			status: reports_status
		deferred
		ensure
			Result = (last_status = 6)
		end

	after: BOOLEAN
		deferred
		ensure
			is_empty implies Result
		end

	off: BOOLEAN
		deferred
		ensure
			Result = after
		end

	key_for_iteration: K
		require
			not off
		deferred
		ensure
			not off implies map.domain [stored_key (Result)]
			witness_of_identity: ({K}).is_expanded
		end

	item_for_iteration: G
		require
			not off
		deferred
		ensure
			Result = map [stored_key (key_for_iteration)]
		end

	start
		deferred
		ensure
			after = is_empty
			map = old map
		end

	forth
		require
			not off
		deferred
		ensure
			map = old map
		end

	search (key: K)
		deferred
		ensure
			map = old map
			if has (key) then found else not_found end
			found_item = item (key)
		end

	put (v: G; key: K)
		require else
			True
		deferred
		ensure then
			map = old (if has (key) then map else map.updated (key_of (key), v) end)
			if old has (key) then conflict else inserted end
			found_item = item (key)
		end

	force (v: G; key: K)
		require else
			True
		deferred
		ensure then
			map = old map.updated (key_of (key), v)
			if old has (key) then found else not_found end
			found_item = old item (key)
		end

	extend (v: G; key: K)
		require
			not has (key)
		deferred
		ensure
			map = old map.updated (key_of (key), v)
			inserted
		end

	replace (v: G; key: K)
		deferred
		ensure
			map = old (if has (key) then map.updated (key_of (key), v) else map end)
			if has (key) then replaced else not_found end
			found_item = old item (key)
		end

	replace_key (new_key, old_key: K)
		deferred
		ensure
			map = old (if has (old_key) and not has (new_key) then
				map.removed (key_of (old_key)).updated (key_of (new_key), map [key_of (old_key)]) else map end)
		end

	merge (other: HASH_TABLE [G, K])
		require
			other /= Void
		deferred
		ensure
			has_plain_keys implies map = old (map + other.map)
		end

	remove (key: K)
		require else
			True
		deferred
		ensure then
			map = old map.removed (key_of (key))
			if old has (key) then removed else not_found end
		end

	accommodate (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			map = old map
		end

	iteration_lower: INTEGER
			-- A counterexample has no gaps that removals left.
		deferred
		ensure then
			witness: Result = 0 and slots.count = count and slots.to_bag = bag
		end

feature {NONE}

	map: MML_MAP [KEY [K], G]
		note
			status: internal
		attribute
		end

	bag: MML_BAG [G]
		note
			status: internal
		attribute
		ensure then
			Result = map.to_bag
		end

	key_of (key: K): KEY [K]
			-- Where `key' is, or would be put. A body, unlike a postcondition, can be replaced in an heir.
		note
			status: internal, functional
		do
			Result := key
		end

	has_plain_keys: BOOLEAN
		note
			status: internal, functional
		do
			Result := True
		end

	same_entries (other: like Current): BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (object_comparison = other.object_comparison and if compares_objects then
				map.domain = other.map.domain and then across map.domain is k all map [k] ~ other.map [k] end else
				map = other.map end)
		end

	last_status: INTEGER
			-- One number, since at most one of the status queries holds.
		note
			status: internal
		deferred
		end

	stored_key (key: K): KEY [K]
			-- `key' as it is spelled, whatever the table holds.
		note
			status: internal, functional
		do
			Result := key
		end

	is_as_made (n: INTEGER): BOOLEAN
			-- Is the hidden state that of a new table for `n' items? Known for small sizes only.
		note
			status: internal
		deferred
		ensure
			Result = (n <= 10 and last_status = 0 and found_item = ({G}).default and capacity = (if n <= 3 then 5
				elseif n = 4 then 7 elseif n <= 7 then 11 elseif n = 8 then 13 else 17 end))
		end

end
