-- Only a type of under 32 bits, or zero in a natural, is a ground for `infeasible`.

note
	model: small, natural, wide

deferred class A

feature

	small: INTEGER_8 -- expect: complete, sound, feasible

	natural: NATURAL -- expect: complete, sound, feasible

	wide: INTEGER -- expect: complete, sound, feasible

	raise_small -- expect: complete, sound, infeasible
		deferred
		ensure
			small = old small + 1
		end

	lower_natural -- expect: complete, sound, infeasible
		deferred
		ensure
			natural = old natural - 1
		end

	raise_natural -- expect: complete, sound, feasible
		deferred
		ensure
			natural = old natural + 1
		end

	raise_wide -- expect: complete, sound, feasible
		deferred
		ensure
			wide = old wide + 1
		end

end
