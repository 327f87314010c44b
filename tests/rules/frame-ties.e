-- An invariant equation between two objects spreads a release. An inequality does not.

note
	model: n

deferred class BOX

feature

	n: INTEGER -- expect: complete, sound, feasible

end

note
	model: box, seen

deferred class TIED

feature

	box: attached BOX -- expect: complete, sound, feasible

	seen: INTEGER -- expect: complete, sound, feasible

	step -- expect: complete, sound, feasible
		deferred
		ensure
			seen = old seen + 1
		end

	step_listed -- expect: vacuous, sound, infeasible
		require
			modify_model ("seen", Current)
		deferred
		ensure
			seen = old seen + 1
		end

	step_with_subjects -- expect: complete, sound, feasible
		require
			modify_model ("seen", Current)
			modify (subjects)
		deferred
		ensure
			seen = old seen + 1
		end

invariant
	seen = box.n

end

note
	model: box, seen

deferred class BOUNDED

feature

	box: attached BOX -- expect: complete, sound, feasible

	seen: INTEGER -- expect: complete, sound, feasible

	step -- expect: complete, sound, infeasible
		deferred
		ensure
			seen = old seen + 1
		end

invariant
	seen <= box.n

end
