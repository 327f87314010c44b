-- `model` alone is the state, and its `SET` is Mathmodels'.

deferred class GUESTS [G -> attached ANY]

feature

	model: SET [G] -- expect: complete, sound, feasible
		deferred
		end

	others (x: G): SET [G] -- expect: complete, sound, feasible
		deferred
		ensure
			Result ~ model - x
		end

	copy_of_model: SET [G] -- expect: complete, sound, feasible
		deferred
		ensure
			Result ~ model
		end

	invite (x: G) -- expect: complete, sound, feasible
		deferred
		ensure
			model ~ old model.extended (x)
		end

	anyone: G -- expect: incomplete, sound, not infeasible
		require
			not model.is_empty
		deferred
		ensure
			model.has (Result)
		end

	only_one: G -- expect: complete, sound, not infeasible
		require
			model.count = 1
		deferred
		ensure
			model.has (Result)
		end

end
