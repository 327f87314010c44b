-- A command that releases an object without a model is never complete.

deferred class BARE

feature

	size: INTEGER -- expect: incomplete, sound, feasible
		deferred
		end

end

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	pinned (b: attached BARE) -- expect: unknown, sound|unsound, not infeasible
		deferred
		ensure
			b.size = 0
		end

	loose (b: attached BARE) -- expect: incomplete, sound|unsound, not infeasible
		deferred
		ensure
			b.size > 0
		end

	untouched (b: attached BARE) -- expect: complete, sound, feasible
		deferred
		ensure
			n = 0
		end

end
