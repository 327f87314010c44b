-- A class's own `relevant`, `default` or `is_fresh` is an ordinary feature.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	relevant (x: INTEGER): BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = (x = 3)
		end

	set -- expect: complete, sound, feasible
		deferred
		ensure
			relevant (n)
		end

	sell -- expect: complete, unsound, feasible
		require
			is_fresh
		deferred
		ensure
			n = 0
		end

feature {NONE}

	is_fresh: BOOLEAN

end

note
	model: n

deferred class B

inherit
	ANY rename default as any_default end

feature

	n: INTEGER -- expect: complete, sound, feasible

	default: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			Result = 4
		end

	reset -- expect: complete, sound, feasible
		deferred
		ensure
			n = default
		end

	set -- expect: incomplete, sound, feasible
		deferred
		ensure
			relevant (n)
		end

end
