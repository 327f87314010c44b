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
			two_way
			sorted
		end

	arrayed
		local
			a, b: ARRAYED_LIST [INTEGER]
			c: CURSOR
		do
			create a.make (0)
			across 1 |..| 150 is turn loop
				inspect next_choice (turn, 36)
				when 0 then
					a.do_all (agent see_number)
					a.do_if (agent see_number, agent is_odd)
					see (a.for_all (agent is_odd))
					see (a.there_exists (agent is_odd))
				when 1 then
					a.extend (v)
				when 2 then
					a.force (v)
				when 3 then
					a.put_front (v)
				when 4 then
					if not a.before then
						a.put_left (v)
					end
				when 5 then
					if not a.after then
						a.put_right (v)
					end
				when 6 then
					if not a.off then
						a.replace (v)
						a.put (i)
						see (a.item)
						see (a.item_for_iteration)
					end
				when 7 then
					if not a.off then
						a.remove
					end
				when 8 then
					if a.index > 1 then
						a.remove_left
					end
				when 9 then
					if a.index < a.count then
						a.remove_right
					end
				when 10 then
					if a.valid_index (i) and a.index /= i + 1 then
						a.remove_i_th (i)
					end
				when 11 then
					if a.valid_index (i) then
						a [i] := v
						see (a [i])
						see (a.at (i))
						see (a.first)
						see (a.last)
					end
				when 12 then
					if a.valid_index (i) and not a.off then
						a.swap (i)
					end
				when 13 then
					a.start
				when 14 then
					a.finish
				when 15 then
					if not a.after then
						a.forth
					end
				when 16 then
					if not a.before then
						a.back
					end
				when 17 then
					a.move (i - 2)
				when 18 then
					if a.valid_cursor_index (i) then
						a.go_i_th (i)
					end
				when 19 then
					a.search (v)
				when 20 then
					a.prune (v)
				when 21 then
					a.prune_all (v)
				when 22 then
					see (a.has (v))
					see (a.occurrences (v))
					see (a.index_of (v, 1 + i // 3))
				when 23 then
					see (a.isfirst)
					see (a.islast)
					see (a.exhausted)
					see (a.readable)
					see (a.writable)
					see (a.extendible)
					see (a.prunable)
				when 24 then
					b := a.twin
					see (b.index)
					see (a ~ b)
					b.extend (v)
					see (a ~ b)
				when 25 then
					if not a.before then
						see_all (a.duplicate (i))
					end
				when 26 then
					if a.count < 6 then
						a.append (list (v, i, j))
					end
				when 27 then
					if a.count < 6 then
						a.fill (<<v, i>>)
					end
				when 28 then
					if i = 0 then
						a.wipe_out
					end
				when 29 then
					c := a.cursor
					a.finish
					see (a.valid_cursor (c))
					a.go_to (c)
				when 30 then
					if not a.off then
						create b.make_from_iterable (<<v, i>>)
						a.merge_left (b)
						see (b.count)
					end
				when 31 then
					if not a.off then
						create b.make_from_iterable (<<v, i>>)
						a.merge_right (b)
						see (b.count)
					end
				when 32 then
					see_all (a.new_cursor.reversed)
					see_all (a.new_cursor + 1)
					see_all (a.linear_representation)
				when 33 then
					a.do_all_with_index (agent see_pair)
					a.do_if_with_index (agent see_pair, agent is_less)
				when 34 then
					a.grow (i)
					a.resize (a.capacity + 1)
					a.trim
					see (a.capacity)
					see (a.full)
					see (a.all_default)
					see_all (a.to_array)
					see (a.upper)
				when 35 then
					create b.make_filled (i)
					see_all (b)
					b.append (b)
					see (b.count)
				end
				see (a.index)
				see_all (a)
			end
			report ("arrayed")
		end

	linked
		local
			a, b: LINKED_LIST [INTEGER]
			c: CURSOR
		do
			create a.make
			across 1 |..| 150 is turn loop
				inspect next_choice (turn, 34)
				when 0 then
					a.do_all (agent see_number)
					a.do_if (agent see_number, agent is_odd)
					see (a.for_all (agent is_odd))
					see (a.there_exists (agent is_odd))
				when 1 then
					a.extend (v)
				when 2 then
					a.force (v)
				when 3 then
					a.put_front (v)
				when 4 then
					if not a.before then
						a.put_left (v)
					end
				when 5 then
					if not a.after then
						a.put_right (v)
					end
				when 6 then
					if not a.off then
						a.replace (v)
						a.put (i)
						see (a.item)
						see (a.item_for_iteration)
					end
				when 7 then
					if not a.off then
						a.remove
					end
				when 8 then
					if a.index > 1 then
						a.remove_left
					end
				when 9 then
					if a.index < a.count then
						a.remove_right
					end
				when 10 then
					if a.valid_index (i) and a.index /= i + 1 then
						a.remove_i_th (i)
					end
				when 11 then
					if a.valid_index (i) then
						a [i] := v
						see (a [i])
						see (a.at (i))
						see (a.first)
						see (a.last)
					end
				when 12 then
					if a.valid_index (i) and not a.off then
						a.swap (i)
					end
				when 13 then
					a.start
				when 14 then
					a.finish
				when 15 then
					if not a.after then
						a.forth
					end
				when 16 then
					if not a.before then
						a.back
					end
				when 17 then
					a.move (i - 2)
				when 18 then
					if a.valid_cursor_index (i) then
						a.go_i_th (i)
					end
				when 19 then
					a.search (v)
				when 20 then
					a.prune (v)
				when 21 then
					a.prune_all (v)
				when 22 then
					see (a.has (v))
					see (a.occurrences (v))
					see (a.index_of (v, 1 + i // 3))
				when 23 then
					see (a.isfirst)
					see (a.islast)
					see (a.exhausted)
					see (a.readable)
					see (a.writable)
					see (a.extendible)
					see (a.prunable)
				when 24 then
					b := a.twin
					see (b.index)
					see (a ~ b)
					b.extend (v)
					see (a ~ b)
				when 25 then
					if not a.before then
						see_all (a.duplicate (i))
					end
				when 26 then
					if a.count < 6 then
						a.append (list (v, i, j))
					end
				when 27 then
					if a.count < 6 then
						a.fill (<<v, i>>)
					end
				when 28 then
					if i = 0 then
						a.wipe_out
					end
				when 29 then
					c := a.cursor
					a.finish
					see (a.valid_cursor (c))
					a.go_to (c)
				when 30 then
					if not a.off then
						create b.make_from_iterable (<<v, i>>)
						a.merge_left (b)
						see (b.count)
					end
				when 31 then
					if not a.off then
						create b.make_from_iterable (<<v, i>>)
						a.merge_right (b)
						see (b.count)
					end
				when 32 then
					see_all (a.new_cursor.reversed)
					see_all (a.new_cursor + 1)
					see_all (a.linear_representation)
				when 33 then
					if not a.off then
						c := a.cursor
						a.put_front (v)
						a.start
						a.go_to (c)
					end
				end
				see (a.index)
				see_all (a)
			end
			report ("linked")
		end

	two_way
		local
			a, b: TWO_WAY_LIST [INTEGER]
			c: CURSOR
		do
			create a.make
			across 1 |..| 150 is turn loop
				inspect next_choice (turn, 35)
				when 0 then
					a.do_all (agent see_number)
					a.do_if (agent see_number, agent is_odd)
					see (a.for_all (agent is_odd))
					see (a.there_exists (agent is_odd))
				when 1 then
					a.extend (v)
				when 2 then
					a.force (v)
				when 3 then
					a.put_front (v)
				when 4 then
					if not a.before then
						a.put_left (v)
					end
				when 5 then
					if not a.after then
						a.put_right (v)
					end
				when 6 then
					if not a.off then
						a.replace (v)
						a.put (i)
						see (a.item)
						see (a.item_for_iteration)
					end
				when 7 then
					if not a.off then
						a.remove
					end
				when 8 then
					if a.index > 1 then
						a.remove_left
					end
				when 9 then
					if a.index < a.count then
						a.remove_right
					end
				when 10 then
					if a.valid_index (i) and a.index /= i + 1 then
						a.remove_i_th (i)
					end
				when 11 then
					if a.valid_index (i) then
						a [i] := v
						see (a [i])
						see (a.at (i))
						see (a.first)
						see (a.last)
					end
				when 12 then
					if a.valid_index (i) and not a.off then
						a.swap (i)
					end
				when 13 then
					a.start
				when 14 then
					a.finish
				when 15 then
					if not a.after then
						a.forth
					end
				when 16 then
					if not a.before then
						a.back
					end
				when 17 then
					a.move (i - 2)
				when 18 then
					if a.valid_cursor_index (i) then
						a.go_i_th (i)
					end
				when 19 then
					a.search (v)
				when 20 then
					a.prune (v)
				when 21 then
					a.prune_all (v)
				when 22 then
					see (a.has (v))
					see (a.occurrences (v))
					see (a.index_of (v, 1 + i // 3))
				when 23 then
					see (a.isfirst)
					see (a.islast)
					see (a.exhausted)
					see (a.readable)
					see (a.writable)
					see (a.extendible)
					see (a.prunable)
				when 24 then
					b := a.twin
					see (b.index)
					see (a ~ b)
					b.extend (v)
					see (a ~ b)
				when 25 then
					if not a.before then
						see_all (a.duplicate (i))
					end
				when 26 then
					if a.count < 6 then
						a.append (list (v, i, j))
					end
				when 27 then
					if a.count < 6 then
						a.fill (<<v, i>>)
					end
				when 28 then
					if i = 0 then
						a.wipe_out
					end
				when 29 then
					c := a.cursor
					a.finish
					see (a.valid_cursor (c))
					a.go_to (c)
				when 30 then
					if not a.off then
						create b.make_from_iterable (<<v, i>>)
						a.merge_left (b)
						see (b.count)
					end
				when 31 then
					if not a.off then
						create b.make_from_iterable (<<v, i>>)
						a.merge_right (b)
						see (b.count)
					end
				when 32 then
					see_all (a.new_cursor.reversed)
					see_all (a.new_cursor + 1)
					see_all (a.linear_representation)
				when 33 then
					if not a.off then
						a.split (i)
						if attached a.sublist as part then
							see_all (part)
							see (part.index)
						end
						a.remove_sublist
					end
				when 34 then
					if attached a.last_element as cell and then attached cell.left as left then
						see (left.item)
						see (left.right = cell)
					end
				end
				see (a.index)
				see_all (a)
			end
			report ("two_way")
		end

	sorted
		local
			a, b: SORTED_TWO_WAY_LIST [INTEGER]
		do
			create a.make
			across 1 |..| 150 is turn loop
				inspect next_choice (turn, 9)
				when 0 then
					a.extend (v)
				when 1 then
					a.extend (i)
				when 2 then
					a.prune_all (v)
				when 3 then
					a.start
					a.prune (v)
				when 4 then
					a.search_after (v)
				when 5 then
					a.search_before (v)
				when 6 then
					if a.count < 6 then
						a.merge (list (v, i, j))
					end
				when 7 then
					a.put_front (v)
					see (a.sorted)
					a.sort
				when 8 then
					if a.count > 0 then
						see (a.min)
						see (a.max)
						see (a.median)
						see (a.has (v))
						b := a.twin
						see (a ~ b)
					end
				end
				see (a.index)
				see_all (a)
			end
			report ("sorted")
		end

end
