-- A result with a model is compared by it, unless a note forces identity.

deferred class BARE

end

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	by_model: attached A -- expect: complete, sound, feasible
		deferred
		ensure
			Result.n = n
		end

	by_note: attached A -- expect: incomplete, sound, not infeasible
		note
			binding: reference
		deferred
		ensure
			Result.n = n
		end

	without_model: attached BARE -- expect: incomplete, sound, feasible
		deferred
		ensure
			Result /= Void
		end

	same (b: attached BARE): BARE -- expect: complete, sound, feasible
		deferred
		ensure
			Result = b
		end

end
