-- `Result = a = b` is regrouped only where nothing else has a type.
-- diagnostic: read as

deferred class A

feature

	regrouped (a, b: INTEGER): BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = a = b
		end

	as_written (a, b: BOOLEAN): BOOLEAN -- expect: complete, sound, not infeasible
		deferred
		ensure
			Result = a = b
		end

end
