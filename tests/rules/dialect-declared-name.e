-- A name that a class declares is no mark, so `or` still guards.

note
	model: is_wrapped

deferred class A

feature

	is_wrapped: BOOLEAN -- expect: complete, sound, feasible

	guarded (x: INTEGER): BOOLEAN -- expect: complete, sound, feasible
		require
			is_wrapped
		deferred
		ensure
			Result = (x = 0 or 6 // x > 1)
		end

end
