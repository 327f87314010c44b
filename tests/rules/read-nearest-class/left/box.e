-- A class name means the nearest class in the folder tree.

note
	model: n

deferred class BOX

feature

	n: INTEGER -- expect: complete, sound, feasible

invariant
	n > 0

end

deferred class LEFT

feature

	positive (b: attached BOX): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(b.n > 0) implies Result = 0
		end

end
