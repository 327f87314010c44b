-- One attachment mark makes the types without one attached.

deferred class A

feature

	marked (a: detachable A): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(a /= Void) implies Result = 0
		end

	unmarked (a: A): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a /= Void) implies Result = 0
		end

end
