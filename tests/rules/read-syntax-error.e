-- After a syntax error, parsing resumes at the next feature.
-- diagnostic: expected
-- exit: 2

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	broken -- expect: unsupported, unsupported, unknown
		deferred
		ensure
			n = = 0
		end

	reset -- expect: complete, sound, feasible
		deferred
		ensure
			n = 0
		end

end
