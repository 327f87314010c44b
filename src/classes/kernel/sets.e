deferred class SET [G]

inherit
	COLLECTION [G]
		rename
			has as has alias "∋"
		end

feature

	count: INTEGER
		deferred
		end

	changeable_comparison_criterion: BOOLEAN
		do
			Result := is_empty
		end

end

deferred class SUBSET [G]

inherit
	SET [G]

feature

	is_subset alias "⊆" (other: SUBSET [G]): BOOLEAN
		require
			set_exists: other /= Void
			same_rule: object_comparison = other.object_comparison
		deferred
		end

	is_superset alias "⊇" (other: SUBSET [G]): BOOLEAN
		require
			set_exists: other /= Void
			same_rule: object_comparison = other.object_comparison
		do
			Result := other.is_subset (Current)
		end

	disjoint (other: SUBSET [G]): BOOLEAN
		require
			set_exists: other /= Void
			same_rule: object_comparison = other.object_comparison
		do
			Result := not across other is v some has (v) end
		end

	duplicate (n: INTEGER): like Current
		require
			non_negative: n >= 0
		deferred
		end

	merge (other: CONTAINER [G])
		require
			set_exists: other /= Void
			same_rule: object_comparison = other.object_comparison
		deferred
		end

	intersect, subtract (other: SUBSET [G])
		require
			set_exists: other /= Void
			same_rule: object_comparison = other.object_comparison
		deferred
		end

	symdif (other: SUBSET [G])
		require
			set_exists: other /= Void
			same_rule: object_comparison = other.object_comparison
		local
			items: ARRAYED_LIST [G]
		do
			create items.make_from_iterable (other)
			across items is v loop
				if has (v) then
					prune (v)
				else
					extend (v)
				end
			end
		end

end

deferred class TRAVERSABLE_SUBSET [G]

inherit
	SUBSET [G]

feature

	item: G
		require
			not_off: not off
		deferred
		end

	after, off: BOOLEAN
		deferred
		end

	start
		deferred
		end

	forth
		require
			not_after: not after
		deferred
		end

	remove
		require
			not_off: not off
		deferred
		end

	is_subset alias "⊆" (other: TRAVERSABLE_SUBSET [G]): BOOLEAN
		do
			Result := is_empty
			if other.count >= count.max (1) then
				from start until off or else not other.has (item) loop
					forth
				end
				Result := off
			end
		end

	merge (other: CONTAINER [G])
		local
			source: LINEAR [G]
		do
			source := if attached {LINEAR [G]} other as same then same else other.linear_representation end
			from source.start until source.off loop
				extend (source.item)
				source.forth
			end
		end

	intersect (other: TRAVERSABLE_SUBSET [G])
		do
			if other.is_empty then
				wipe_out
			else
				keep_by_membership (other, True)
			end
		end

	subtract (other: TRAVERSABLE_SUBSET [G])
		do
			if not is_empty and not other.is_empty then
				keep_by_membership (other, False)
			end
		end

feature {NONE}

	keep_by_membership (other: TRAVERSABLE_SUBSET [G]; is_member: BOOLEAN)
		do
			other.start
			from start until off loop
				if other.has (item) = is_member then
					forth
				else
					remove
				end
			end
		end

end

deferred class LINEAR_SUBSET [G]

inherit
	TRAVERSABLE_SUBSET [G]

feature

	index: INTEGER
		deferred
		end

	before, islast: BOOLEAN
		deferred
		end

	valid_index (i: INTEGER): BOOLEAN
		deferred
		end

	go_i_th (i: INTEGER)
		require
			valid_index: valid_index (i)
		deferred
		end

	put_left (v: G)
		require
			not_before: not before
		deferred
		end

	move_item (v: G)
		require
			not_before: not before
			item_in_set: has (v)
		local
			position: INTEGER
		do
			position := index
			from start until are_matching_items (v, item) loop
				forth
			end
			position := position - (index < position).to_integer
			remove
			go_i_th (position)
			put_left (v)
		end

end

class ARRAYED_SET [G]

inherit
	LINEAR_SUBSET [G]
		undefine
			is_equal, copy, prune_all, fill
		select
			extend, put, prune
		end
	ARRAYED_LIST [G]
		rename
			extend as al_extend, has as has alias "∋", put as al_put, prune as al_prune
		undefine
			changeable_comparison_criterion
		end

create
	make, make_from_iterable

convert
	make_from_iterable ({ARRAY [G]})

feature

	put, extend (v: G)
		do
			if not has (v) then
				al_extend (v)
			end
		end

	prune (v: like item)
		do
			start
			al_prune (v)
		end

feature {NONE}

	make_from_iterable (other: ITERABLE [G])
		do
			make (estimated_count_of (other))
			across other is v loop
				extend (v)
			end
		end

end

class LINKED_SET [G]

inherit
	LINEAR_SUBSET [G]
		undefine
			is_equal, copy, prune_all, fill
		select
			extend, put, prune
		end
	LINKED_LIST [G]
		rename
			extend as ll_extend, has as has alias "∋", put as ll_put, prune as ll_prune
		undefine
			changeable_comparison_criterion
		end

create
	make, make_from_iterable

convert
	make_from_iterable ({ARRAY [G]})

feature

	put, extend (v: G)
		do
			if not has (v) then
				ll_extend (v)
			end
		end

	prune (v: like item)
		do
			start
			ll_prune (v)
		end

end
