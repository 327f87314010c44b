-- A library's class takes the place of a standard one if it has a model, or is plainly another class.
-- arguments: client.e --lib lib

deferred class CLIENT

feature

	modelled (c: attached CELL [INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(c.item = c.history.last) implies Result = 0
		end

	other_class (s: attached STACK): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(s.chips > 0) implies Result = 0
		end

	refuted (s: attached STACK): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(s.chips > 1) implies Result = 0
		end

end
