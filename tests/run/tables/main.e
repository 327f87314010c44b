class MAIN

inherit
	TRACER

create
	make

feature

	make
		do
			by_number
			caseless
		end

	by_number
		local
			a, b: HASH_TABLE [INTEGER, INTEGER]
			c: CURSOR
			k: HASH_TABLE_ITERATION_CURSOR [INTEGER, INTEGER]
		do
			create a.make (0)
			across 1 |..| 150 is turn loop
				inspect next_choice (turn, 16)
				when 0 then
					a.put (v, i * 6 + j // 2)
					see (a.found_item)
				when 1 then
					a.force (v, i * 6 + j // 2)
					see (a.found_item)
				when 2 then
					a [i * 6 + j // 2] := v
				when 3 then
					if not a.has (i * 6 + j // 2) then
						a.extend (v, i * 6 + j // 2)
					end
				when 4 then
					a.replace (v, i * 6 + j // 2)
					see (a.found_item)
				when 5 then
					a.search (i * 6 + j // 2)
					see (a.found_item)
				when 6 then
					see (a.has_key (i * 6 + j // 2))
					see (a.found_item)
				when 7 then
					see (a [i * 6 + j // 2])
					see (a.has_item (v))
					see (a.occurrences (v))
					see (a.is_empty)
				when 8 then
					if a.has (i * 6 + j // 2) then
						see (a.definite_item (i * 6 + j // 2))
					end
				when 9 then
					b := a.twin
					see (a.twin ~ b)
					b.remove (i * 6 + j // 2)
					see (b.removed)
					see (a.twin ~ b)
					see (a.disjoint (b))
					see_all (b)
					b.merge (a)
					see (b.count)
					see (b ~ a.twin)
				when 10 then
					b := a.twin
					b.replace_key (v, i * 6 + j // 2)
					see (b.replaced)
					see (b.conflict)
					see (b [v])
					b.start
					b.prune (v)
					see (b.count)
				when 11 then
					if i = 0 then
						a.wipe_out
					end
				when 12 then
					from a.start until a.after loop
						see (a.key_for_iteration)
						see (a.item_for_iteration)
						c := a.cursor
						a.start
						a.go_to (c)
						a.forth
					end
				when 13 then
					see_all (a.linear_representation)
					see (a.current_keys.count)
					a.accommodate (i * 3)
					see_all (a.new_cursor.reversed)
				when 14 then
					from k := a.new_cursor until k.after loop
						see (k.key)
						see (k.cursor_index)
						see (k.is_first)
						see (k.is_last)
						k.forth
					end
				when 15 then
					create b.make_from_iterable_tuples (<<[v, i], [j, v]>>)
					see_all (b)
					create b.make_equal (i)
					see (b.capacity)
				end
				see (a.count)
				see_all (a)
				see (a.found.out + a.not_found.out + a.conflict.out + a.inserted.out + a.replaced.out)
			end
			report ("by_number")
		end

	caseless
		local
			a, b: STRING_TABLE [INTEGER]
			c: CURSOR
			k: HASH_TABLE_ITERATION_CURSOR [INTEGER, READABLE_STRING_GENERAL]
		do
			create a.make_equal_caseless (2)
			across 1 |..| 150 is turn loop
				inspect next_choice (turn, 15)
				when 0 then
					a.put (v, ("aAbBcD").substring (i + 1, i + 1))
					see (a.found_item)
				when 1 then
					a.force (v, ("aAbBcD").substring (i + 1, i + 1))
					see (a.found_item)
				when 2 then
					a [("aAbBcD").substring (i + 1, i + 1)] := v
				when 3 then
					if not a.has (("aAbBcD").substring (i + 1, i + 1)) then
						a.extend (v, ("aAbBcD").substring (i + 1, i + 1))
					end
				when 4 then
					a.replace (v, ("aAbBcD").substring (i + 1, i + 1))
					see (a.found_item)
				when 5 then
					a.search (("aAbBcD").substring (i + 1, i + 1))
					see (a.found_item)
				when 6 then
					see (a.has_key (("aAbBcD").substring (i + 1, i + 1)))
					see (a.found_item)
				when 7 then
					see (a [("aAbBcD").substring (i + 1, i + 1)])
					see (a.has_item (v))
					see (a.occurrences (v))
					see (a.is_empty)
				when 8 then
					if a.has (("aAbBcD").substring (i + 1, i + 1)) then
						see (a.definite_item (("aAbBcD").substring (i + 1, i + 1)))
					end
				when 9 then
					b := a.twin
					see (a.twin ~ b)
					b.remove (("aAbBcD").substring (i + 1, i + 1))
					see (b.removed)
					see (a.twin ~ b)
					see (a.disjoint (b))
					see_all (b)
					b.merge (a)
					see (b.count)
					see (b ~ a.twin)
				when 10 then
					b := a.twin
					b.replace_key ("d", ("aAbBcD").substring (i + 1, i + 1))
					see (b.replaced)
					see (b.conflict)
					see (b ["d"])
					b.start
					b.prune (v)
					see (b.count)
				when 11 then
					if i = 0 then
						a.wipe_out
					end
				when 12 then
					from a.start until a.after loop
						see (a.key_for_iteration)
						see (a.item_for_iteration)
						c := a.cursor
						a.start
						a.go_to (c)
						a.forth
					end
				when 13 then
					see_all (a.linear_representation)
					see (a.current_keys.count)
					a.accommodate (i * 3)
					see_all (a.new_cursor.reversed)
				when 14 then
					from k := a.new_cursor until k.after loop
						see (k.key)
						see (k.cursor_index)
						see (k.is_first)
						see (k.is_last)
						k.forth
					end
				end
				see (a.count)
				see_all (a)
				see (a.found.out + a.not_found.out + a.conflict.out + a.inserted.out + a.replaced.out)
			end
			report ("caseless")
		end

end
