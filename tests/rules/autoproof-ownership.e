-- What a clause says of ownership is not judged. The rest of it is.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	wrapped -- expect: complete, sound, feasible
		require
			is_wrapped
			observers.is_empty
		deferred
		ensure
			is_wrapped
			n = 0
		end

	mixed -- expect: complete, unsound, feasible
		require
			is_wrapped and spare > 0
		deferred
		ensure
			n = 0
		end

	opened -- expect: complete, sound, feasible
		require
			is_wrapped
		deferred
		ensure
			is_open
			n = 0
		end

feature {NONE}

	spare: INTEGER

end

note
	model: n, observers

deferred class LISTED

feature

	n: INTEGER -- expect: complete, sound, feasible

	reset -- expect: incomplete, sound, feasible
		require
			modify_model (["n", "observers"], Current)
		deferred
		ensure
			n = 0
		end

end
