deferred class CONTAINER [G]

inherit
	ITERABLE [G]

feature

	has (v: G): BOOLEAN
		deferred
		end

	is_empty: BOOLEAN
		deferred
		end

	empty: BOOLEAN
		do
			Result := is_empty
		end

	linear_representation: LINEAR [G]
		deferred
		end

	object_comparison: BOOLEAN

	changeable_comparison_criterion: BOOLEAN
		do
			Result := True
		end

	compare_objects
		require
			changeable_comparison_criterion: changeable_comparison_criterion
		do
			object_comparison := True
		end

	compare_references
		require
			changeable_comparison_criterion: changeable_comparison_criterion
		do
			object_comparison := False
		end

feature {NONE}

	are_matching_items (a, b: detachable G): BOOLEAN
		do
			Result := if object_comparison then a ~ b else a = b end
		end

	estimated_count_of (other: ITERABLE [G]): INTEGER
		do
			Result := if attached {FINITE [G]} other as finite then finite.count else 0 end
		end

end

deferred class COLLECTION [G]

inherit
	CONTAINER [G]

feature

	extendible, prunable: BOOLEAN
		deferred
		end

	is_inserted (v: G): BOOLEAN
		do
			Result := has (v)
		end

	put, extend (v: G)
		require
			extendible: extendible
		deferred
		end

	fill (other: CONTAINER [G])
		require
			other_not_void: other /= Void
			extendible: extendible
		local
			source: LINEAR [G]
		do
			source := other.linear_representation
			from source.start until source.off or not extendible loop
				extend (source.item)
				source.forth
			end
		end

	prune (v: G)
		require
			prunable: prunable
		deferred
		end

	prune_all (v: G)
		require
			prunable: prunable
		do
			from until not has (v) loop
				prune (v)
			end
		end

	wipe_out
		require
			prunable: prunable
		deferred
		end

end

deferred class BAG [G]

inherit
	COLLECTION [G]

feature

	occurrences (v: G): INTEGER
		deferred
		end

end

deferred class BOX [G]

inherit
	CONTAINER [G]

feature

	full: BOOLEAN
		deferred
		end

end

deferred class FINITE [G]

inherit
	BOX [G]

feature

	count: INTEGER
		deferred
		end

	is_empty: BOOLEAN
		do
			Result := count = 0
		end

end

deferred class INFINITE [G]

inherit
	BOX [G]

feature

	is_empty: BOOLEAN = False

	full: BOOLEAN = True

end

deferred class UNBOUNDED [G]

inherit
	FINITE [G]

end

deferred class BOUNDED [G]

inherit
	FINITE [G]

feature

	capacity: INTEGER
		deferred
		end

	full: BOOLEAN
		do
			Result := count = capacity
		end

	resizable: BOOLEAN
		deferred
		end

end

deferred class RESIZABLE [G]

inherit
	BOUNDED [G]

feature

	growth_percentage: INTEGER = 50

	minimal_increase: INTEGER = 5

	additional_space: INTEGER
		do
			Result := minimal_increase.max (capacity // 2)
		end

	resizable: BOOLEAN
		do
			Result := True
		end

	automatic_grow
		require
			resizable: resizable
		do
			grow (capacity + additional_space)
		end

	grow (n: INTEGER)
		require
			resizable: resizable
		deferred
		end

	trim
		deferred
		end

end

deferred class TABLE [G, H]

inherit
	BAG [G]
		rename
			put as bag_put
		end

feature

	item alias "[]", at alias "@" (k: H): G assign force
		require
			valid_key: valid_key (k)
		deferred
		end

	valid_key (k: H): BOOLEAN
		deferred
		end

	put, force (v: G; k: H)
		require
			valid_key: valid_key (k)
		deferred
		end

feature {NONE}

	bag_put (v: G)
		do
		end

end

deferred class DYNAMIC_TABLE [G, H]

inherit
	TABLE [G, H]

feature

	prunable: BOOLEAN
		do
			Result := True
		end

	remove (k: H)
		require
			prunable: prunable
			valid_key: valid_key (k)
		deferred
		end

end

deferred class INDEXABLE [G, H -> INTEGER]

inherit
	TABLE [G, INTEGER]
		rename
			valid_key as valid_index, force as put
		end
	READABLE_INDEXABLE [G]

end

deferred class ACTIVE [G]

inherit
	BAG [G]

feature

	item: G
		require
			readable: readable
		deferred
		end

	readable, writable: BOOLEAN
		deferred
		end

	replaceable: BOOLEAN
		do
			Result := True
		end

	replace (v: G)
		require
			writable: writable
			replaceable: replaceable
		deferred
		end

	remove
		require
			prunable: prunable
			writable: writable
		deferred
		end

end

deferred class CURSOR_STRUCTURE [G]

inherit
	ACTIVE [G]

feature

	cursor: CURSOR
		deferred
		end

	valid_cursor (p: CURSOR): BOOLEAN
		deferred
		end

	go_to (p: CURSOR)
		require
			cursor_position_valid: valid_cursor (p)
		deferred
		end

end
