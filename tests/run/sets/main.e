class MAIN

inherit
	TRACER

create
	make

feature

	make
		do
			arrayed
			linked
		end

	arrayed
		local
			a, b: ARRAYED_SET [INTEGER]
		do
			create a.make (0)
			create b.make (0)
			across 1 |..| 200 is turn loop
				inspect next_choice (turn, 16)
				when 0 then
					a.put (v)
				when 1 then
					a.extend (v)
				when 2 then
					a.prune (v)
				when 3 then
					a.prune_all (v)
				when 4 then
					a.start
				when 5 then
					if not a.after then
						a.forth
					end
				when 6 then
					if not a.off then
						see (a.item)
						a.remove
					end
				when 7 then
					see (a.has (v))
					see (a.changeable_comparison_criterion)
					see (a ~ a.twin)
				when 8 then
					create b.make_from_iterable (<<v, i, j>>)
					see (b.count)
				when 9 then
					a.merge (b)
				when 10 then
					a.intersect (b)
				when 11 then
					a.subtract (b)
				when 12 then
					if a.count > 0 then
						a.symdif (b.twin)
						a.start
					end
				when 13 then
					see (a.is_subset (b))
					see (a.is_superset (b))
					see (a.disjoint (b))
					a.start
				when 14 then
					if a.has (v) and not a.before then
						a.move_item (v)
					end
				when 15 then
					a.fill (<<v, i>>)
				end
				see (a.index)
				see_all (a)
			end
			report ("arrayed")
		end

	linked
		local
			a, b: LINKED_SET [INTEGER]
		do
			create a.make
			create b.make
			across 1 |..| 200 is turn loop
				inspect next_choice (turn, 16)
				when 0 then
					a.put (v)
				when 1 then
					a.extend (v)
				when 2 then
					a.prune (v)
				when 3 then
					a.prune_all (v)
				when 4 then
					a.start
				when 5 then
					if not a.after then
						a.forth
					end
				when 6 then
					if not a.off then
						see (a.item)
						a.remove
					end
				when 7 then
					see (a.has (v))
					see (a.changeable_comparison_criterion)
					see (a ~ a.twin)
				when 8 then
					create b.make_from_iterable (<<v, i, j>>)
					see (b.count)
				when 9 then
					a.merge (b)
				when 10 then
					a.intersect (b)
				when 11 then
					a.subtract (b)
				when 12 then
					if a.count > 0 then
						a.symdif (b.twin)
						a.start
					end
				when 13 then
					see (a.is_subset (b))
					see (a.is_superset (b))
					see (a.disjoint (b))
					a.start
				when 14 then
					if a.has (v) and not a.before then
						a.move_item (v)
					end
				when 15 then
					a.fill (<<v, i>>)
				end
				see (a.index)
				see_all (a)
			end
			report ("linked")
		end

end
