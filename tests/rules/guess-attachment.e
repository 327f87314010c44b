-- A type without a mark is only guessed to be attached.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	guessed (x: A) -- expect: complete, sound, feasible; warns withdrawn
		require
			x = Void
		deferred
		ensure
			n = 0
		end

	marked (x: attached A) -- expect: vacuous, sound, feasible
		require
			x = Void
		deferred
		ensure
			n = 0
		end

end
