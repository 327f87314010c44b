-- No verdict rests on what `~` would be of objects that the terms do not describe in full.

class BOX

feature

	v: INTEGER -- expect: complete, sound, feasible

end

class LOOSE

inherit
	ANY
		redefine
			is_equal
		end

feature

	v: INTEGER -- expect: complete, sound, feasible

	is_equal (other: like Current): BOOLEAN -- expect: incomplete, sound, feasible
		do
			Result := v = other.v
		end

end

note
	model: n

deferred class A [G]

feature

	n: INTEGER -- expect: complete, sound, feasible

	by_model (a, b: attached BOX): INTEGER -- expect: complete, sound, feasible
		require
			a.v = b.v
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	unknown_heir (a, b: attached BOX) -- expect: not vacuous, sound, feasible
		require
			a.v = b.v
			not a.same_type (b)
		deferred
		ensure
			n > 0
		end

	reflexive (x: attached LOOSE) -- expect: not incomplete, not unsound, not infeasible
		require
			x /~ x
		deferred
		ensure
			n > 0
		end

	symmetric (x, y: attached LOOSE) -- expect: not incomplete, not unsound, not infeasible
		require
			x ~ y
			y /~ x
		deferred
		ensure
			n > 0
		end

	strings (a, b: attached ANY) -- expect: vacuous|unknown, sound, not infeasible
		require
			a ~ "x"
			b ~ "x"
			a /~ b
		deferred
		ensure
			n > 0
		end

	tested (a, b: attached G) -- expect: vacuous|unknown, sound, not infeasible
		require
			attached {BOX} a as x and then attached {BOX} b as y and then x.v /= y.v
			a ~ b
		deferred
		ensure
			n > 0
		end

end
