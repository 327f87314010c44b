note
	model: level

deferred class MANIFEST_TILDE

feature

	level: INTEGER

	answer (a: attached ARRAY [INTEGER]): INTEGER
		require
			a.lower = 1
			a.count = 1
			a [1] = 7
		deferred
		ensure
			(a ~ <<7>>) implies Result = 0
		end

	answer_by_reference (a: attached ARRAY [INTEGER]): INTEGER
		require
			a.lower = 1
			a.count = 1
			a [1] = 7
			not a.object_comparison
			a.same_type (<<7>>)
		deferred
		ensure
			(a ~ <<7>>) implies Result = 0
		end

end
