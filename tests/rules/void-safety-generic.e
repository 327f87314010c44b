-- A formal generic is attached if one of its constraints is.

deferred class A [G -> attached ANY, H -> detachable ANY]

feature

	constrained (g: G): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(g /= Void) implies Result = 0
		end

	free (h: H): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(h /= Void) implies Result = 0
		end

end
