-- An expanded object is a value, and `=` compares its attributes.

expanded class POINT

feature

	x: INTEGER -- expect: complete, sound, feasible

	y: INTEGER -- expect: complete, sound, feasible

end

note
	model: point

deferred class A

feature

	point: POINT -- expect: complete, sound, feasible

	same (a, b: POINT): INTEGER -- expect: complete, sound, feasible
		require
			a.x = b.x
			a.y = b.y
		deferred
		ensure
			(a = b) implies Result = 0
		end

	half_same (a, b: POINT): INTEGER -- expect: incomplete, sound, feasible
		require
			a.x = b.x
		deferred
		ensure
			(a = b) implies Result = 0
		end

	set -- expect: complete, sound, not infeasible
		deferred
		ensure
			point.x = 1
			point.y = 2
		end

	set_half -- expect: incomplete, sound, not infeasible
		deferred
		ensure
			point.x = 1
		end

end
