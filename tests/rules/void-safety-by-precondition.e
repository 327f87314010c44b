-- Where a precondition tests for `Void`, a type without a mark may be `Void`.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	guarded (a: A): INTEGER -- expect: complete, sound, feasible
		require
			a /= Void
		deferred
		ensure
			Result = a.n
		end

	unguarded (a: A): INTEGER -- expect: complete, sound, infeasible
		deferred
		ensure
			Result = a.n
		end

end
