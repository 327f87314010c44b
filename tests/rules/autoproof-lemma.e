-- A lemma changes nothing.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	lemma -- expect: complete, sound, feasible
		note
			status: lemma
		do
		ensure
			n >= 0
		end

	command -- expect: incomplete, sound, feasible
		do
		ensure
			n >= 0
		end

invariant
	n >= 0

end
