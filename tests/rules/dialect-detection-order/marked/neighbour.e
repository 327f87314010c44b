deferred class NEIGHBOUR

feature

	strict (x: INTEGER): BOOLEAN -- expect: complete, sound, infeasible
		deferred
		ensure
			Result = (x = 0 or 6 // x > 1)
		end

end
