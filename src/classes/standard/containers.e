-- The model of a container is its contents and how it compares them. Cursors and spare room are hidden.

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class CONTAINER [G]

inherit
	ITERABLE [G]

feature

	has (v: G): BOOLEAN
		deferred
		ensure
			Result = if compares_objects then across bag.domain is x some x ~ v end else bag.has (v) end
		end

	is_empty: BOOLEAN
		deferred
		ensure
			Result = bag.is_empty
		end

	object_comparison: BOOLEAN
		note
			status: stable
		attribute
		end

	changeable_comparison_criterion: BOOLEAN
		note
			status: functional
		do
			Result := True
		end

	compare_objects
		require
			changeable_comparison_criterion
		deferred
		ensure
			object_comparison
		end

	compare_references
		require
			changeable_comparison_criterion
		deferred
		ensure
			not object_comparison
		end

	linear_representation: LINEAR [G]
		deferred
		ensure
			Result.bag = bag
		end

	new_cursor: ITERATION_CURSOR [G]
		note
			status: fresh
		deferred
		ensure then
			Result.after = is_empty
			witness: is_empty or else bag.has (Result.item)
		end

feature {NONE}

	bag: MML_BAG [G]
		note
			status: internal
		attribute
		end

	compares_objects: BOOLEAN
			-- On expanded items `~' is `='.
		note
			status: internal
		deferred
		ensure
			Result = (object_comparison and not ({G}).is_expanded)
		end

	matches (x, y: G): BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = if compares_objects then x ~ y else x = y end
		end

	match_count (v: G): INTEGER
		note
			status: internal
		deferred
		ensure
			Result = if compares_objects then bag.hold_count (agent matches (?, v)) else bag [v] end
		end

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class COLLECTION [G]

inherit
	CONTAINER [G]

feature

	extendible, prunable: BOOLEAN
		deferred
		end

	is_inserted (v: G): BOOLEAN
		note
			status: functional
		do
			Result := has (v)
		end

	put, extend (v: G)
		require
			extendible
		deferred
		ensure
			has (v)
		end

	fill (other: CONTAINER [G])
		require
			other /= Void
			extendible
		deferred
		end

	prune (v: G)
		require
			prunable
		deferred
		end

	prune_all (v: G)
		require
			prunable
		deferred
		ensure
			not has (v)
		end

	wipe_out
		require
			prunable
		deferred
		ensure
			bag.is_empty
		end

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class BAG [G]

inherit
	COLLECTION [G]

feature

	occurrences (v: G): INTEGER
		deferred
		ensure
			Result = match_count (v)
		end

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class BOX [G]

inherit
	CONTAINER [G]

feature

	full: BOOLEAN
		deferred
		end

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class FINITE [G]

inherit
	BOX [G]

feature

	count: INTEGER
		deferred
		ensure
			Result = bag.count
		end

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class UNBOUNDED [G]

inherit
	FINITE [G]

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class BOUNDED [G]

inherit
	FINITE [G]

feature

	capacity: INTEGER
		deferred
		ensure
			Result >= count
		end

	full: BOOLEAN
		deferred
		ensure then
			Result = (count = capacity)
		end

	resizable: BOOLEAN
		deferred
		end

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class RESIZABLE [G]

inherit
	BOUNDED [G]

feature

	resizable: BOOLEAN
		note
			status: functional
		do
			Result := True
		end

	additional_space: INTEGER
		deferred
		ensure
			Result = (capacity // 2).max (5)
		end

	grow (n: INTEGER)
		require
			resizable
		deferred
		ensure
			capacity >= n
		end

	trim
		deferred
		ensure
			capacity = count
			bag = old bag
		end

end
