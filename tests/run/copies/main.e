class MAIN create make feature

	held: POINT

	shifted (point: POINT): POINT
		do
			point.move
			Result := point
		end

	make
		local
			a, b: POINT
			first, second: LINK
			metres: LENGTH
			number: INTEGER
		do
			a.move
			b := a
			b.move
			held := shifted (b)
			held.move
			say (a.x.out + b.x.out + held.x.out)
			b := a
			say (a = b)
			create first
			first.attach (first)
			second := first.twin
			say (second.next = first and second ~ first)
			second := first.deep_twin
			say (second.next = second and second.is_deep_equal (first) and second /~ first)
			metres := 3
			metres.value := metres.value + 1
			number := metres
			say (number)
		end

	say (value: detachable ANY)
		do
			print (value)
			print ("%N")
		end

end

expanded class POINT inherit ANY redefine default_create end feature
	x: INTEGER
	default_create do x := 1 end
	move do x := x + 1 end
end

class LINK feature
	next: detachable LINK
	attach (other: LINK) do next := other end
end

class LENGTH create set convert set ({INTEGER}), value: {INTEGER} feature
	value: INTEGER assign set
	set (new: INTEGER) do value := new end
end
