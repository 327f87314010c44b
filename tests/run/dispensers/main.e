class MAIN

inherit
	TRACER

create
	make

feature

	make
		do
			arrayed_stack
			linked_stack
			arrayed_queue
			linked_queue
		end

	arrayed_stack
		local
			a, b: ARRAYED_STACK [INTEGER]
		do
			create a.make (0)
			across 1 |..| 100 is turn loop
				inspect next_choice (turn, 13)
				when 0 then
					a.put (v)
				when 1 then
					a.extend (v)
				when 2 then
					a.force (v)
				when 3 then
					if a.count > 0 then
						see (a.item)
						a.remove
					end
				when 4 then
					if a.count > 0 then
						a.remove
					end
				when 5 then
					if a.count > 0 then
						a.replace (v)
					end
				when 6 then
					see (a.has (v))
					see (a.occurrences (v))
					see (a.is_empty)
					see (a.readable)
					see (a.writable)
					see (a.extendible)
				when 7 then
					b := a.twin
					see (a ~ b)
					b.put (v)
					see (a ~ b)
					see (b.item)
				when 8 then
					if a.count < 4 then
						a.append (list (v, i, j))
					end
				when 9 then
					if a.count < 4 then
						a.fill (list (v, i, j))
					end
				when 10 then
					if i = 0 then
						a.wipe_out
					end
				when 11 then
					see_all (a.linear_representation)
				when 12 then
					create b.make_from_iterable (<<v, i, j>>)
					see (b.item)
				end
				see (a.count)
				see_all (a)
				if a.count > 0 then
					see (a.item)
				end
			end
			report ("arrayed_stack")
		end

	linked_stack
		local
			a, b: LINKED_STACK [INTEGER]
		do
			create a.make
			across 1 |..| 100 is turn loop
				inspect next_choice (turn, 14)
				when 0 then
					a.put (v)
				when 1 then
					a.extend (v)
				when 2 then
					a.force (v)
				when 3 then
					if a.count > 0 then
						see (a.item)
						a.remove
					end
				when 4 then
					if a.count > 0 then
						a.remove
					end
				when 5 then
					if a.count > 0 then
						a.remove
						a.put (v)
					end
				when 6 then
					see (a.has (v))
					see (a.occurrences (v))
					see (a.is_empty)
					see (a.readable)
					see (a.writable)
					see (a.extendible)
				when 7 then
					b := a.twin
					see (a ~ b)
					b.put (v)
					see (a ~ b)
					see (b.item)
				when 8 then
					if a.count < 4 then
						a.append (list (v, i, j))
					end
				when 9 then
					if a.count < 4 then
						a.fill (list (v, i, j))
					end
				when 10 then
					if i = 0 then
						a.wipe_out
					end
				when 11 then
					see_all (a.linear_representation)
				when 12 then
					create b.make_from_iterable (<<v, i, j>>)
					see (b.item)
				when 13 then
					see_all (a.duplicate (i + 1))
				end
				see (a.count)
				see_all (a)
				if a.count > 0 then
					see (a.item)
				end
			end
			report ("linked_stack")
		end

	arrayed_queue
		local
			a, b: ARRAYED_QUEUE [INTEGER]
		do
			create a.make (0)
			across 1 |..| 100 is turn loop
				inspect next_choice (turn, 13)
				when 0 then
					a.put (v)
				when 1 then
					a.extend (v)
				when 2 then
					a.force (v)
				when 3 then
					if a.count > 0 then
						see (a.item)
						a.remove
					end
				when 4 then
					if a.count > 0 then
						a.remove
					end
				when 5 then
					if a.count > 0 then
						a.replace (v)
					end
				when 6 then
					see (a.has (v))
					see (a.occurrences (v))
					see (a.is_empty)
					see (a.readable)
					see (a.writable)
					see (a.extendible)
				when 7 then
					a.trim
					b := a.twin
					b.trim
					see (b.count)
					b.put (v)
					see (a ~ b)
					see (b.item)
				when 8 then
					if a.count < 4 then
						a.append (list (v, i, j))
					end
				when 9 then
					if a.count < 4 then
						a.fill (list (v, i, j))
					end
				when 10 then
					if i = 0 then
						a.wipe_out
					end
				when 11 then
					see_all (a.linear_representation)
				when 12 then
					a.trim
					see (a.capacity)
					see (a.index_set.upper)
				end
				see (a.count)
				see_all (a)
				if a.count > 0 then
					see (a.item)
				end
			end
			report ("arrayed_queue")
		end

	linked_queue
		local
			a, b: LINKED_QUEUE [INTEGER]
		do
			create a.make
			across 1 |..| 100 is turn loop
				inspect next_choice (turn, 13)
				when 0 then
					a.put (v)
				when 1 then
					a.extend (v)
				when 2 then
					a.force (v)
				when 3 then
					if a.count > 0 then
						see (a.item)
						a.remove
					end
				when 4 then
					if a.count > 0 then
						a.remove
					end
				when 5 then
					if a.count > 0 then
						a.replace (v)
					end
				when 6 then
					see (a.has (v))
					see (a.is_empty)
					see (a.readable)
					see (a.writable)
					see (a.extendible)
				when 7 then
					b := a.twin
					b.put (v)
					see (a ~ b)
					see (b.item)
				when 8 then
					if a.count < 4 then
						a.append (list (v, i, j))
					end
				when 9 then
					if a.count < 4 then
						a.fill (list (v, i, j))
					end
				when 10 then
					if i = 0 then
						a.wipe_out
					end
				when 11 then
					see_all (a.linear_representation)
				when 12 then
					create b.make_from_iterable (<<v, i, j>>)
					see (b.item)
				end
				see (a.count)
				see_all (a)
				if a.count > 0 then
					see (a.item)
				end
			end
			report ("linked_queue")
		end

end
