-- A clause that is left out can spare a proof, and rules out every witness.
-- diagnostic: nowhere

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	proved -- expect: complete, unsupported, unknown; warns leaves out
		deferred
		ensure
			n = 0
			nowhere
		end

	unproved -- expect: unsupported, unsupported, unknown
		deferred
		ensure
			n > 0
			nowhere
		end

	readable -- expect: incomplete, sound, feasible
		deferred
		ensure
			n > 0
		end

end
