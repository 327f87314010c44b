-- A value that is attached to `ANY` stays itself.

deferred class A

feature

	different (a, b: ANY): INTEGER -- expect: complete, sound, feasible
		require
			a = 1
			b = 2
		deferred
		ensure
			(a /= b) implies Result = 0
		end

	same (a, b: ANY): INTEGER -- expect: incomplete, sound, feasible
		require
			a = 1
			b = 1
		deferred
		ensure
			(a /= b) implies Result = 0
		end

end
