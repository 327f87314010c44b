note
	model: n

deferred class STUDIO

feature

	n: INTEGER -- expect: complete, sound, feasible

	reset -- expect: complete, sound, feasible
		note
			modify: n
		deferred
		ensure
			n = 0
		end

	guarded (x: INTEGER): BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = (x = 0 or 6 // x > 1)
		end

end
