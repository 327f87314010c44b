-- Joined features have both contracts.

note
	model: n

deferred class BASE

feature

	n: INTEGER -- expect: complete, sound, feasible

end

deferred class LOW

inherit
	BASE

feature

	set -- expect: incomplete, sound, feasible
		deferred
		ensure
			n >= 1
		end

end

deferred class HIGH

inherit
	BASE

feature

	set -- expect: incomplete, sound, feasible
		deferred
		ensure
			n <= 1
		end

end

deferred class BOTH

inherit
	LOW
	HIGH

	-- expect BOTH.set: complete, sound, feasible

end
