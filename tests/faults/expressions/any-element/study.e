note
	model: v

deferred class STUDY

feature

	v: INTEGER
	tail_empty (s: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.is_empty; s.tail.is_empty; s.front.is_empty
		deferred
		end

	replace (s: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 2; s.replaced_at (9, 1).first = 9
		deferred
		end

	pruned (s: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 3; s.pruned (1).count = 1
		deferred
		end

	seq_subset (s, t: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 1; t.count = 2; s.is_subset_of (t)
		deferred
		end

	seq_subset_u (s, t: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 1; s.first /= t.first; s.is_subset_of (t)
		deferred
		end

	seq_disjoint (s, t: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 1; t.count = 1; s.is_disjoint_from (t)
		deferred
		end

	seq_united (s, t: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 1; s.equals (t); s.united (t).count = 1
		deferred
		end

	seq_diff (s, t: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 1; t.count = 1; s.difference (t).count = 2
		deferred
		end

	seq_restr (s: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 2; s.domain_anti_restricted_by (1).contains_pair (2, s.last)
		deferred
		end

	seq_inj (s: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 2; not s.is_injective; s.inversed.count = 2
		deferred
		end

	seq_eq_rel (s: MML_SEQUENCE [INTEGER]; r: MML_RELATION [INTEGER, INTEGER]): INTEGER
		require
			s.count = 2; s.equals (r)
		deferred
		end

	seq_any (s: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 2; s.first /= s.last; s.any_element /= s.reversed.any_element
		deferred
		end

	range_lower : INTEGER
		require
			(create {MML_RANGE_SET}.make_from_range (5, 2)).count = 0
		deferred
		end

	rel_item (r: MML_RELATION [INTEGER, INTEGER]): INTEGER
		require
			r.count = 2; r.is_function; r.item (1) = 4
		deferred
		end

	bag_inter (a, b: MML_BAG [INTEGER]): INTEGER
		require
			a.occurrences (1) = 2; b.occurrences (1) = 1; a.intersected (b).occurrences (1) = 1
		deferred
		end

	ith (s: MML_SEQUENCE [INTEGER]): INTEGER
		require
			s.count = 3; s.index_of_i_th_occurrence_of (4, 2) = 3
		deferred
		end

	ident (s: MML_SET [INTEGER]): INTEGER
		require
			s.count = 2; s.identity.is_injective; s.identity.count = 2
		deferred
		end

	pairs (r: MML_RELATION [INTEGER, INTEGER]): INTEGER
		require
			r.count = 1; r.for_all (agent (p: MML_PAIR [INTEGER, INTEGER]): BOOLEAN  do Result := p.first < p.second end)
		deferred
		end

	pair_u (r: MML_RELATION [INTEGER, INTEGER]): INTEGER
		require
			r.contains_pair (1, 2); not r.contains (create {MML_DEFAULT_PAIR [INTEGER, INTEGER]}.make_from (1, 2))
		deferred
		end

end
