note
	model: level

deferred class ANCESTOR_VIEWS

feature

	level: INTEGER

	any_hashable (h: attached HASHABLE): INTEGER
		deferred
		ensure
			(h.is_hashable) implies Result = 0
		end

	any_criterion (c: attached COLLECTION [INTEGER]): INTEGER
		deferred
		ensure
			(c.changeable_comparison_criterion) implies Result = 0
		end

	chain_exhausted (c: attached CHAIN [INTEGER]): INTEGER
		deferred
		ensure
			(c.exhausted = c.off) implies Result = 0
		end

	set_as_collection (c: attached COLLECTION [INTEGER]; s: attached LINKED_SET [INTEGER]): INTEGER
		require
			c = s and not s.is_empty
		deferred
		ensure
			(not c.changeable_comparison_criterion) implies Result = 0
		end

	int_is_ref (i: INTEGER): INTEGER
		deferred
		ensure
			(attached {INTEGER_32_REF} i) implies Result = 0
		end

	any_int_is_ref (a: attached ANY): INTEGER
		require
			attached {INTEGER} a
		deferred
		ensure
			(attached {INTEGER_32_REF} a) implies Result = 0
		end

	equal_calls (a, b: attached LINKED_LIST [INTEGER]): INTEGER
		deferred
		ensure
			(equal (a, b) = a.is_equal (b)) implies Result = 0
		end

	top_first (s: attached STACK [INTEGER]): INTEGER
		require
			not s.is_empty
		deferred
		ensure
			(s.linear_representation.has (s.item)) implies Result = 0
		end

	stack_view (s: attached STACK [INTEGER]; a: attached ARRAYED_STACK [INTEGER]): INTEGER
		require
			s = a and not a.is_empty
		deferred
		ensure
			(s.item = a.item) implies Result = 0
		end

	cmp_trans (a, b, c: attached COMPARABLE): INTEGER
		deferred
		ensure
			(a.max (b).max (c) >= a) implies Result = 0
		end

	ref_order (a, b: attached INTEGER_32_REF): INTEGER
		deferred
		ensure
			(a.max (b).item = a.item.max (b.item)) implies Result = 0
		end

end
