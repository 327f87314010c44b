-- Marks count among relatives first, then in the folder, then in the job. `or` is strict only in `autoproof`.

note
	model: n

deferred class VERIFIED

feature

	n: INTEGER -- expect: complete, sound, feasible

	reset -- expect: complete, sound, feasible
		require
			is_wrapped
		deferred
		ensure
			n = 0
		end

end

deferred class VERIFIED_HEIR

inherit
	VERIFIED

feature

	strict (x: INTEGER): BOOLEAN -- expect: complete, sound, infeasible
		deferred
		ensure
			Result = (x = 0 or 6 // x > 1)
		end

end
