-- A model query that an invariant defines from another object's is released with that.

note
	model: target, total

deferred class MIRROR

feature

	target: attached STORE -- expect: complete, sound, feasible

	total: INTEGER -- expect: complete, sound, feasible

	put (v: INTEGER) -- expect: complete, sound, feasible
		note
			modify: target__total
		deferred
		ensure
			target.total = v
		end

invariant
	total = target.total

end
