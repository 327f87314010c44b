-- Each cause of `incomplete` but `richer-model`, which judged-richer-heir.e has.

note
	model: items, n

deferred class A

feature

	items: MML_SEQUENCE [INTEGER] -- expect: complete, sound, feasible

	n: INTEGER -- expect: complete, sound, feasible

	silent -- expect: incomplete, sound, feasible; cause no-postcondition
		deferred
		end

	unkept -- expect: incomplete, sound, feasible; cause not-kept; suggests items
		note
			modify: items, n
		deferred
		ensure
			n = 0
		end

	one_case (x: INTEGER) -- expect: incomplete, sound, feasible; cause case-open
		deferred
		ensure
			x > 0 implies n = x
		end

	narrowed -- expect: incomplete, sound, not infeasible; cause contents-open
		deferred
		ensure
			items.count = old items.count + 1
		end

end
