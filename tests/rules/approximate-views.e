-- A witness sees an object under two types only where all that is known under each is linked.

class PET

feature

	age: INTEGER -- expect: complete, sound, feasible

end

class PUP

inherit
	PET

invariant
	age <= 2

end

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	linked (x: attached PET; y: attached PUP) -- expect: incomplete, sound, feasible
		require
			x = y
			x.age = 2
		deferred
		ensure
			n > 0
		end

	shared_item (s: attached MML_SET [ANY]; y: attached PUP; x: attached PET) -- expect: vacuous|unknown, sound, not infeasible
		require
			s.count = 1
			s.has (y)
			s.has (x)
			x.age > 2
		deferred
		ensure
			n > 0
		end

	widened_set (s: attached MML_SET [PUP]; t: attached MML_SET [PET]; x: attached PET) -- expect: vacuous|unknown, sound, not infeasible
		require
			t |=| s
			t.has (x)
			x.age > 2
		deferred
		ensure
			n > 0
		end

	widened_cell (c: attached CELL [PUP]; d: attached CELL [PET]) -- expect: vacuous|unknown, sound, not infeasible
		require
			c = d
			attached d.item as i and then i.age > 2
		deferred
		ensure
			n > 0
		end

	conditional (b: BOOLEAN; y: attached PUP; x: attached PET) -- expect: vacuous|unknown, sound, not infeasible
		require
			b
			(if b then y else x end).age > 2
		deferred
		ensure
			n > 0
		end

	type_objects (x: attached PET; y: attached PUP) -- expect: vacuous|unknown, sound, not infeasible
		require
			x.generating_type = y.generating_type
			x.age > 2
		deferred
		ensure
			n > 0
		end

	iterated (i: attached ITERABLE [INTEGER]; s: attached MML_SET [ANY]; l: attached ARRAYED_LIST [INTEGER]) -- expect: vacuous|unknown, sound, not infeasible
		require
			s.count = 1
			s.has (i)
			s.has (l)
			l.is_empty
			across i as c some True end
		deferred
		ensure
			n > 0
		end

	item_invariant (s: attached MML_SET [PUP]; t: attached MML_SET [PET]; x: attached PET) -- expect: complete, sound, not feasible
		require
			t |=| s
			t.has (x)
		deferred
		ensure
			x.age = 5
		end

end
