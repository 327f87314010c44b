class MAIN

inherit
	TRACER

create
	make

feature

	make
		do
			array
			grid
			interval
			random
		end

	array
		local
			a, b: ARRAY [INTEGER]
			k: INDEXABLE_ITERATION_CURSOR [INTEGER]
		do
			create a.make_empty
			across 1 |..| 120 is turn loop
				inspect next_choice (turn, 18)
				when 0 then
					a.do_all (agent see_number)
					a.do_if (agent see_number, agent is_odd)
					see (a.for_all (agent is_odd))
					see (a.there_exists (agent is_odd))
				when 1 then
					a.do_all_with_index (agent see_pair)
					a.do_if_with_index (agent see_pair, agent is_less)
				when 2 then
					a.force (v, i - 1)
				when 3 then
					a.force_and_fill (v, a.lower + i)
				when 4 then
					if a.valid_index (i) then
						a [i] := v
						see (a [i])
						a.enter (j, i)
						see (a.entry (i))
					end
				when 5 then
					see (a.has (v))
					see (a.occurrences (v))
					see (a.all_default)
					see (a.filled_with (v))
					see (a.full)
					see (a.resizable)
					see (a.to_special.count)
				when 6 then
					b := a.twin
					see (a ~ b)
					b.rebase (i)
					see (a ~ b)
					see (a.same_items (b))
					b.compare_objects
					see (b ~ b.twin)
				when 7 then
					a.keep_head (i)
				when 8 then
					a.keep_tail (i)
				when 9 then
					a.remove_head (i)
				when 10 then
					a.remove_tail (i)
				when 11 then
					if a.count > 0 then
						a.grow (i)
						a.trim
					end
				when 12 then
					if a.count > 0 then
						a.conservative_resize (i - 2, i + j)
					end
				when 13 then
					create a.make (i, i + j - 1)
					a.fill_with (v)
				when 14 then
					if a.valid_index (i) and a.valid_index (j) and i <= j then
						see_all (a.subarray (i, j))
						a.subcopy (a, i, j, a.lower)
					end
				when 15 then
					create b.make_from_array (a.twin)
					b.clear_all
					see_all (b)
					b.discard_items
					see_all (a.linear_representation)
				when 16 then
					from k := a.new_cursor.reversed.with_step (3).decremented (1).new_cursor until k.after loop
						see (k.item)
						see (k.target_index)
						see (k.is_first)
						k.forth
					end
				when 17 then
					from k := a.new_cursor until k.after loop
						see (k.cursor_index)
						see (k.is_last)
						k.forth
					end
				end
				see (a.lower)
				see (a.upper)
				see_all (a)
			end
			report ("array")
		end

	grid
		local
			a, b: ARRAY2 [INTEGER]
		do
			create a.make (1, 1)
			across 1 |..| 120 is turn loop
				inspect next_choice (turn, 4)
				when 0 then
					a.force (v, i + 1, j + 1)
				when 1 then
					a.resize (i + 1, j + 1)
				when 2 then
					a [1, 1] := v
					see (a [a.height, a.width])
				when 3 then
					create a.make_filled (v, 2, 1)
					b := a.twin
					b.initialize (i)
					see (a ~ b)
				end
				see (a.height)
				see (a.width)
				see_all (a)
			end
			report ("grid")
		end

	interval
		local
			a, b: INTEGER_INTERVAL
		do
			create a.make (1, 0)
			across 1 |..| 120 is turn loop
				inspect next_choice (turn, 6)
				when 0 then
					create a.make (i, j)
				when 1 then
					if a.count > 0 then
						a.extend (a.upper + 1)
						a.put (a.lower - 1)
					end
				when 2 then
					a.resize (i, j)
					a.grow (v)
					a.trim
				when 3 then
					b := a.subinterval (i, j)
					see (a ~ b)
					a.adapt (b)
					see (a.all_cleared)
				when 4 then
					see (a.has (v))
					see (a.occurrences (v))
					see_all (a.as_array)
					see_all (a.linear_representation)
				when 5 then
					a.do_all (agent see_number)
					see (a.for_all (agent is_odd))
					see (a.exists (agent is_odd))
					see (a.exists1 (agent is_odd))
				end
				see (a.lower)
				see (a.count)
				see_all (a)
			end
			report ("interval")
		end

	random
		local
			r: RANDOM
			p: PRIMES
			cell: CELL [INTEGER]
		do
			create r.make
			create p
			across 1 |..| 120 is turn loop
				inspect next_choice (turn, 4)
				when 0 then
					r.forth
					see (r.item)
					see (r.double_item)
					see (r.real_item)
				when 1 then
					r.set_seed (v + 1)
					see (r.i_th (i + 1))
					see (r.next_random (j))
					see (r.new_cursor.item)
				when 2 then
					see (p.is_prime (i * 6 + j))
					see (p.higher_prime (i * j))
					see (p.lower_prime (i * j + 2))
					see (p.i_th (i + 1))
				when 3 then
					create cell.put (v)
					cell.replace (i)
					see (cell.item)
				end
				see (r.index)
			end
			report ("random")
		end

end
