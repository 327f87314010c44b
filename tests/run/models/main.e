class MAIN create make feature

	make
		local
			s: MML_SEQUENCE [INTEGER]
			set: MML_SET [INTEGER]
			map: MML_MAP [INTEGER, STRING]
			relation: MML_RELATION [INTEGER, INTEGER]
		do
			create s
			s := s & 3 & 1 & 3
			across s.front (2) + s.tail (9) + s.removed_at (1).prepended (7) is n loop print (n) end
			say ("")
			say (s.to_bag [3].out + s.range.count.out + s.domain.upper.out)
			set := s.range + create {MML_INTERVAL}.from_range (2, 4)
			say (set |=| create {MML_INTERVAL}.from_range (1, 4))
			say ((set | agent (x: INTEGER): BOOLEAN do Result := x > 2 end).count)
			say ((s.to_bag - s.but_last.to_bag).count)
			create map.singleton (1, "one")
			map := map.updated (2, "two").updated (1, "uno")
			say (map [1] + map.count.out + map.removed (1).domain [1].out)
			relation := s.inverse
			say (relation.image_of (3).count.out + relation [1, 2].out)
		end

	say (value: detachable ANY)
		do
			print (value)
			print ("%N")
		end

end
