-- A string changes only if it is listed, or its new content is read and the contract has it in both states.

note
	model: n, name

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	name: attached STRING -- expect: complete, sound, feasible

	read (s: attached STRING) -- expect: complete, sound, feasible
		deferred
		ensure
			n = s.count
		end

	listed (s: attached STRING) -- expect: incomplete, sound, feasible
		require
			modify (s)
			modify_model ("n", Current)
		deferred
		ensure
			n = s.count
		end

	under_old (s: attached STRING) -- expect: incomplete, sound, not infeasible
		deferred
		ensure
			s.count = old s.count + 1
		end

	same_object -- expect: incomplete, sound, not infeasible
		deferred
		ensure
			name = old name
			name.count = 1
		end

	shared (s: attached STRING) -- expect: complete, sound, feasible
		require
			s.count > 0
			name.count > 0
		deferred
		ensure
			n = 0
		end

end
