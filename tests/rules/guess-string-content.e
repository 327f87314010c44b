-- That a string keeps its content is no ground for a contradiction.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	clear (s: attached STRING) -- expect: complete, sound, feasible; warns withdrawn
		deferred
		ensure
			n = 0
			s.is_empty
		end

	measure (s: attached STRING) -- expect: complete, sound, feasible
		deferred
		ensure
			n = s.count
		end

end
