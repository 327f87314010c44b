-- Arguments may be `Void`, `Current` or each other.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	follow (other: attached A) -- expect: incomplete, sound, not infeasible
		note
			modify: n
		deferred
		ensure
			n = other.n
		end

	follow_other (other: attached A) -- expect: complete, sound, feasible
		note
			modify: n
		require
			other /= Current
		deferred
		ensure
			n = other.n
		end

	distinct (a, b: attached A): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(a /= b) implies Result = 0
		end

	present (a: detachable A): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(a /= Void) implies Result = 0
		end

	marked (a: attached A): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(a /= Void) implies Result = 0
		end

end
