note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class SET [G]

inherit
	COLLECTION [G]
		rename
			has as has alias "∋"
		end

feature

	count: INTEGER
			-- Members can become equal after they are put in, so only counterexamples have none twice.
		deferred
		ensure
			Result = bag.count
			witness: has_no_duplicates
		end

	changeable_comparison_criterion: BOOLEAN
		note
			status: functional
		do
			Result := is_empty
		end

	extend, put (v: G)
		deferred
		ensure then
			bag = old (if has (v) then bag else bag.extended (v) end)
		end

	prune (v: G)
		deferred
		ensure then
			count = old (if has (v) then count - 1 else count end)
			bag <= old bag
			not compares_objects implies bag = old bag.removed (v)
		end

feature {NONE}

	has_no_duplicates: BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = across bag.domain is x all match_count (x) = 1 end
		end

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class SUBSET [G]

inherit
	SET [G]

feature

	is_subset alias "⊆" (other: SUBSET [G]): BOOLEAN
		require
			other /= Void and then object_comparison = other.object_comparison
		deferred
		ensure
			Result = if compares_objects then across bag.domain is x all other.has (x) end else
				bag.domain <= other.bag.domain end
		end

	is_superset alias "⊇" (other: SUBSET [G]): BOOLEAN
		require
			other /= Void and then object_comparison = other.object_comparison
		deferred
		ensure
			Result = other.is_subset (Current)
		end

	disjoint (other: SUBSET [G]): BOOLEAN
			-- A set that is its own `other' has one cursor for both, and may call itself disjoint.
		require
			other /= Void and then object_comparison = other.object_comparison
		deferred
		ensure
			other /= Current or is_empty implies
				Result = if compares_objects then across bag.domain is x all not other.has (x) end else
					bag.domain.disjoint (other.bag.domain) end
			witness: other /= Current or is_empty
		end

	merge (other: CONTAINER [G])
		require
			other /= Void and then object_comparison = other.object_comparison
		deferred
		ensure
			not compares_objects implies bag.domain = old (bag.domain + other.bag.domain)
		end

	intersect (other: SUBSET [G])
		require
			other /= Void and then object_comparison = other.object_comparison
		deferred
		ensure
			not compares_objects implies bag.domain = old (bag.domain * other.bag.domain)
		end

	subtract (other: SUBSET [G])
		require
			other /= Void and then object_comparison = other.object_comparison
		deferred
		ensure
			not compares_objects implies bag.domain = old (bag.domain - other.bag.domain)
		end

	symdif (other: SUBSET [G])
		require
			other /= Void and then object_comparison = other.object_comparison
		deferred
		end

invariant
	witness: has_no_duplicates

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class TRAVERSABLE_SUBSET [G]

inherit
	SUBSET [G]

feature

	item: G
		require
			not off
		deferred
		ensure
			not off implies bag.has (Result)
		end

	off: BOOLEAN
		deferred
		ensure
			is_empty or after implies Result
		end

	after: BOOLEAN
		deferred
		end

	start
		deferred
		ensure
			bag = old bag
		end

	forth
		require
			not after
		deferred
		ensure
			bag = old bag
		end

	remove
		require
			not off
		deferred
		ensure
			bag = old bag.removed (item)
		end

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class LINEAR_SUBSET [G]

inherit
	TRAVERSABLE_SUBSET [G]

feature

	index: INTEGER
		deferred
		ensure
			0 <= Result and Result <= count + 1
		end

	before: BOOLEAN
		deferred
		ensure
			Result = (index = 0)
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

class ARRAYED_SET [G]
	-- The order of insertion shows, in `across' and in `is_equal'.

inherit
	ARRAYED_LIST [G]
		rename
			has as has alias "∋", extend as al_extend, put as al_put, prune as al_prune
		export
			{NONE} al_extend, al_put, al_prune
		end
	LINEAR_SUBSET [G]
		select
			extend, put, prune
		end

create
	make, make_from_iterable

feature

	is_inserted (v: G): BOOLEAN
		note
			status: functional
		do
			Result := has (v)
		end

	count: INTEGER
		deferred
		ensure then
			Result = sequence.count
		end

	changeable_comparison_criterion: BOOLEAN
		note
			status: functional
		do
			Result := is_empty
		end

	extend, put (v: G)
		deferred
		ensure then
			sequence = old (if has (v) then sequence else sequence.extended (v) end)
		end

	prune (v: G)
		deferred
		ensure then
			sequence = old (if has (v) then sequence.removed_at (positions (v).min) else sequence end)
		end

end

note
	model: sequence, object_comparison
	iteration: sequence
	iteration_order: as_given

class LINKED_SET [G]
	-- The order of insertion shows, in `across' and in `is_equal'.

inherit
	LINKED_LIST [G]
		rename
			has as has alias "∋", extend as ll_extend, put as ll_put, prune as ll_prune
		export
			{NONE} ll_extend, ll_put, ll_prune
		end
	LINEAR_SUBSET [G]
		select
			extend, put, prune
		end

create
	make, make_from_iterable

feature

	is_inserted (v: G): BOOLEAN
		note
			status: functional
		do
			Result := has (v)
		end

	count: INTEGER
		deferred
		ensure then
			Result = sequence.count
		end

	changeable_comparison_criterion: BOOLEAN
		note
			status: functional
		do
			Result := is_empty
		end

	extend, put (v: G)
		deferred
		ensure then
			sequence = old (if has (v) then sequence else sequence.extended (v) end)
		end

	prune (v: G)
		deferred
		ensure then
			sequence = old (if has (v) then sequence.removed_at (positions (v).min) else sequence end)
		end

end
