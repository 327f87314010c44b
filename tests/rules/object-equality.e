-- `/=` negates `=`. `~` means equal models and equal types, unless `is_equal` is redefined.

note
	model: n

frozen class BOX

feature

	n: INTEGER -- expect: complete, sound, feasible

end

frozen class BARE

end

note
	model: n

frozen class PARITY

inherit
	ANY redefine is_equal end

feature

	n: INTEGER -- expect: complete, sound, feasible

	is_equal (other: like Current): BOOLEAN -- expect: complete, sound, feasible
		do
		ensure then
			Result = (n \\ 2 = other.n \\ 2)
		end

end

deferred class A

feature

	negation (a, b: BOX): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			((a /= b) = not (a = b)) implies Result = 0
		end

	by_model (a, b: attached BOX): INTEGER -- expect: complete, sound, feasible
		require
			a.n = b.n
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	by_identity (a, b: attached BOX): INTEGER -- expect: incomplete, sound, feasible
		require
			a.n = b.n
		deferred
		ensure
			(a = b) implies Result = 0
		end

	other_type (a: attached BOX; b: attached BARE): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a /~ b) implies Result = 0
		end

	redefined (a, b: attached PARITY): INTEGER -- expect: complete, sound, feasible
		require
			a.n = 0
			b.n = 2
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

	reflexive (a: attached BARE): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a ~ a) implies Result = 0
		end

	unknown_equivalence (a, b: attached BARE): INTEGER -- expect: incomplete, sound|unsound, feasible
		deferred
		ensure
			(a ~ b) implies Result = 0
		end

end
