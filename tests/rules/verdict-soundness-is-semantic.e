-- A hidden query does no harm where the invariant fixes the truth of the clause.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	fixed -- expect: complete, sound, feasible
		require
			spare >= 0
		deferred
		ensure
			n = 0
		end

	open -- expect: complete, unsound, feasible
		require
			spare >= 1
		deferred
		ensure
			n = 0
		end

feature {NONE}

	spare: INTEGER

invariant
	spare >= 0

end
