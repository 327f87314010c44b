-- An object has one state under all its types. Unrelated classes share one only through a common heir.

note
	model: n

deferred class BASE

feature

	n: INTEGER -- expect: complete, sound, feasible

end

deferred class LEFT

inherit
	BASE

end

deferred class RIGHT

inherit
	BASE

end

deferred class LONE

inherit
	BASE

end

deferred class BOTH

inherit
	LEFT
	RIGHT

end

deferred class A

feature

	one_state (a: attached BASE; b: attached LEFT): INTEGER -- expect: complete, sound, feasible
		require
			a = b
		deferred
		ensure
			(a.n = b.n) implies Result = 0
		end

	shared (a: attached LEFT; b: attached RIGHT) -- expect: complete, sound, infeasible
		deferred
		ensure
			a.n = 1
			b.n = 2
		end

	apart (a: attached LEFT; b: attached LONE) -- expect: complete, sound, feasible
		deferred
		ensure
			a.n = 1
			b.n = 2
		end

end
