-- An overlay replaces the model note, adds features and invariants, and joins contracts.
-- arguments: a.e --overlay overlay.e

note
	model: count

deferred class A

feature

	count: INTEGER -- expect: complete, sound, feasible

	clear -- expect: complete, sound, feasible
		deferred
		ensure
			count = 0
		end

	grow -- expect: incomplete, sound, not infeasible
		deferred
		ensure
			count = old count + 1
		end

	append
		deferred
		ensure
			count = old count + 1
		end

	-- expect A.append: complete, sound, feasible

end
