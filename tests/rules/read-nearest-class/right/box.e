note
	model: n

deferred class BOX

feature

	n: INTEGER -- expect: complete, sound, feasible

end

deferred class RIGHT

feature

	positive (b: attached BOX): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(b.n > 0) implies Result = 0
		end

end
