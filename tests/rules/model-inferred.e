-- Without a note, the model is the MML queries and the exported attributes that they do not define.

deferred class A

feature

	items: MML_SET [INTEGER] -- expect: complete, sound, feasible
		deferred
		end

	limit: INTEGER -- expect: complete, sound, feasible

	count: INTEGER -- expect: complete, sound, feasible

	plain: INTEGER -- expect: incomplete, sound, feasible
		deferred
		end

	reads_model -- expect: complete, sound, feasible
		require
			limit > count
		deferred
		ensure
			items.is_empty
		end

	reads_function -- expect: complete, unsound, feasible
		require
			plain > 0
		deferred
		ensure
			limit = 0
		end

invariant
	count = items.count

end
