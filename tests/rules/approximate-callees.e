-- A proof uses no promise of a call that may not be evaluated, and no body that an heir replaces.

deferred class SHAPE

feature

	sides: INTEGER -- expect: complete, sound, feasible

	is_big: BOOLEAN -- expect: complete, sound, feasible
		note
			status: functional
		do
			Result := sides > 3
		end

end

deferred class BLOB

inherit
	SHAPE
		redefine
			is_big
		end

feature

	is_big: BOOLEAN -- expect: complete, sound, feasible
		note
			status: functional
		do
			Result := True
		end

end

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	half (x: INTEGER): INTEGER -- expect: complete, sound, infeasible
		deferred
		ensure
			Result * 2 = x
		end

	even (x: INTEGER) -- expect: complete, sound, feasible
		require
			half (x) > 0
		deferred
		ensure
			x \\ 2 = 0 implies n = 0
		end

	big (x: attached SHAPE) -- expect: not vacuous, not unsound, feasible
		require
			x.is_big
			x.sides = 1
		deferred
		ensure
			n > 0
		end

end

deferred class B

inherit
	A
		redefine
			even
		end

feature

	even (x: INTEGER) -- expect: not complete, not unsound, feasible
		require else
			x = 1
		deferred
		end

end
