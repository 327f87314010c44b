class MAIN create make feature

	make
		do
			sequences; sets; functions; relations; bags; copies
		end

	sequences
		local
			s: SEQ [INTEGER]
			a: ARRAY [INTEGER]
		do
			create s.make_empty
			s.append (2); s.prepend (1); s.concatenate (s |-> 3)
			list (s)
			s.insert (7, 2); s.remove (3); s [1] := 9; s.reverse
			list (s)
			list (s.front |++| (s.tail |<- 0))
			list (s.subsequenced (2, 3).overriden (5, 1) |++| s.subsequenced (3, 2))
			say (s.lower.out + s.upper.out + s.valid_position (6).out + s.as_function [4].out)
			a := s.as_array
			a.force (8, 6)
			create s.make_from_array (a)
			s.subsequence (4, 6)
			list (s)
		end

	sets
		local
			s, t: SET [STRING]
		do
			create s.make_from_array (<<"a", "b", "a">>)
			t := s + "c" - "a"
			say (s.count.out + s.has ("b").out + (s |\/| t).count.out + (s |/\| t).has ("b").out + (s |\ t).has ("b").out)
			s.union (t); s.subtract ("a")
			say ((s ~ t).out + (s = t).out + (s |<: t).out)
			say (s.hold_count (agent (x: STRING): BOOLEAN do Result := x ~ "c" end))
		end

	functions
		local
			f, g: FUN [STRING, INTEGER]
			p: PAIR [STRING, INTEGER]
		do
			create f.make_from_array (<<["a", 1], ["b", 2]>>)
			create p.make ("c", 1)
			f.extend (p)
			say (f.has (["c", 1]).out + f.has (["c", 2]).out + f.is_injection.out + (f @>> 1).is_injection.out)
			say ((f - ["a", 2]).count.out + (f - ["a", 1]).count.out + (f @> 1).count.out + (f @< "b").count.out)
			g := f @<+ ["a", 5]
			g ["b"] := 6
			say ((f |/\| g).count.out + (f |\ g).count.out + (f |<+ g) ["b"].out + ((f @<< "a") |<: f).out)
			across f as c loop print (c.item.first + c.item.second.out) end
			say ((f.as_set.has (p) and f.domain.has ("a")).out + f.range.count.out)
		end

	relations
		local
			r: REL [STRING, STRING]
		do
			create r.make_from_tuple_array (<<["a", "x"], ["a", "y"], ["b", "x"]>>)
			r.extend (["a", "x"])
			say (r.count.out + r ["a"].count.out + r.is_function.out + r.inverse.has (["y", "a"]).out)
			r.override_by (["a", "z"])
			say (r.count.out + r.is_injection.out + (r |>> r ["b"]).domain.has ("b").out)
		end

	bags
		local
			b: BAG [STRING]
		do
			create b.make_from_array (<<"a", "b", "a">>)
			b.extend ("c", 3); b.subtract ("a", 2); b ["b"] := 4
			across b as c loop print (c.item.first + c.item.second.out) end
			say ("")
			say (b.count.out + (b + "a") ["a"].out + (b - "c") ["c"].out + (b |\/| b) ["b"].out + (b |\ b).is_empty.out)
		end

	copies
		local
			s, same, shallow, deep, longer: SEQ [STRING]
			holder: ARRAY [SEQ [STRING]]
		do
			create s.make_empty
			s.append ("a")
			same := s; shallow := s.twin; deep := s.deep_twin; longer := s |-> "z"
			holder := <<s>>
			holder := holder.deep_twin
			say (deep ~ s)
			s.first.append ("!")
			s.append ("b")
			say (same.count.out + shallow.count.out + deep.count.out + holder [1].count.out)
			say (same.first + deep.first + longer.first)
		end

	list (s: SEQ [INTEGER])
		do
			across s as c loop print (c.item) end
			say ("")
		end

	say (x: ANY) do print (x.out + "%N") end

end
