-- A query of an MML type that takes a collection converts it, and is not state.
-- arguments: --dialect simple

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	converted (a: ARRAY [INTEGER]) -- expect: complete, sound, feasible
		require
			to_model (a).is_empty
		deferred
		ensure
			n = 0
		end

	computed (i: INTEGER) -- expect: complete, unsound, feasible
		require
			up_to (i).is_empty
		deferred
		ensure
			n = 0
		end

feature {NONE}

	to_model (a: ARRAY [INTEGER]): MML_SEQUENCE [INTEGER]
		deferred
		end

	up_to (i: INTEGER): MML_SEQUENCE [INTEGER]
		deferred
		end

end
