class MAIN

inherit
	REFACTORING_HELPER
	STRING_HANDLER

create
	make

feature

	make
		do
			default_bodies
			by_objects
			table_order
			odd_strings
			preconditions
		end

	default_bodies
		local
			a, b: PLAIN_LIST [INTEGER]
		do
			create a.make
			a.fill (<<1, 2, 3, 2>>)
			a.finish
			a.put_left (7)
			a.swap (1)
			show (a)
			say (a.has (7) and not a.has (9) and a.first = 2 and a.last = 1 and a.index = 5)
			a.start
			b := a.duplicate (2)
			a.merge_right (b)
			b.extend (8)
			a.merge_left (b)
			a.remove_i_th (3)
			a [2] := 5
			show (a)
			a.prune_all (2)
			show (a)
			say (a.for_all (agent (n: INTEGER): BOOLEAN do Result := n > 0 end))
			a.wipe_out
			say (a.before and a ~ b)
		end

	by_objects
		local
			a: ARRAYED_LIST [STRING]
			b: LINKED_SET [STRING]
			t: HASH_TABLE [STRING, STRING]
		do
			create a.make_from_array (<<"x", "y">>)
			say (not a.has ("x"))
			a.compare_objects
			say (a.has ("x") and a ~ a.deep_twin and a.index_of ("y", 1) = 2 and a.is_inserted (a [2]))
			a.compare_references
			create b.make
			b.compare_objects
			b.fill (a)
			b.put ("x")
			say (b.count = 2)
			create t.make_equal (0)
			t ["k"] := "v"
			say (t.has_item ("v") and t ["k"] ~ "v" and t ~ t.deep_twin and t ["z"] = Void)
		end

	table_order
		local
			t: HASH_TABLE [INTEGER, INTEGER]
		do
			create t.make (0)
			across 1 |..| 200 is i loop
				t.put (i, i * 7)
				if i > 3 and i \\ 50 /= 3 then
					t.remove ((i - 3) * 7)
				end
			end
			show (t)
		end

	odd_strings
		local
			s: STRING
			w: STRING_32
			g: STRING_GENERAL
			m: IMMUTABLE_STRING_32
			area: TO_SPECIAL [INTEGER]
		do
			s := "ab"
			g := s
			g.append_substring ("xyz", 2, 3)
			g.prepend_substring ("xyz", 1, 1)
			s.insert ("-", 2)
			say (s)
			say (g.has ('y') and g.index_of ('a', 1) = 3 and g.last_index_of ('x', 3) = 1 and g.valid_code (255))
			say (g + "!")
			s.resize (9)
			s.set_count (2)
			s.replace_blank
			say (s.is_whitespace and s.item_code (1) = 32)
			w := {STRING_32} "a%/955/"
			say (not s.has_substring (w) and w.out.count = 3 and w.as_string_8.code (2) = 0)
			create m.make_from_string_general ("abc")
			say (m.as_readable_string_8.same_string ("abc") and m.new_character_32_cursor.item = 'a')
			s.remake (1)
			s.clear_all
			create area.make_filled_area (1, 2)
			area [1] := 4
			say (area [1])
			fixme ("nothing is printed")
		end

	preconditions
		local
			a: ARRAYED_LIST [INTEGER]
			t: HASH_TABLE [INTEGER, INTEGER]
			s: ARRAYED_STACK [INTEGER]
			q: LINKED_QUEUE [INTEGER]
		do
			create a.make (0)
			create t.make (0)
			create s.make (0)
			create q.make
			t.put (1, 1)
			try (agent a.remove)
			try (agent a.put_i_th (1, 1))
			try (agent a.back)
			try (agent t.extend (1, 1))
			try (agent t.remove (2))
			try (agent s.remove)
			try (agent s.put (1))
			try (agent s.remove)
			try (agent q.remove)
			try (agent q.put (1))
			try (agent q.replace (2))
			try (agent q.remove)
			try (agent ("a").put ('b', 2))
			try (agent ("a").prune ('b'))
		end

	try (action: PROCEDURE)
		local
			has_failed: BOOLEAN
		do
			if not has_failed then
				action.call ([])
			end
			say (if has_failed then "refused" else "accepted" end)
		rescue
			has_failed := True
			retry
		end

	say (value: ANY)
		do
			print (value)
			print ("%N")
		end

	show (items: ITERABLE [INTEGER])
		do
			across items is n loop
				print (n.out + ";")
			end
			print ("%N")
		end

end
