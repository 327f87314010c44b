-- The postcondition of a model query holds like an invariant.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			Result > 0
		end

	positive: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(n > 0) implies Result = 0
		end

	large: INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(n > 1) implies Result = 0
		end

end
