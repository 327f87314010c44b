-- In 2012's MML a choice from an empty set is the default value.
-- arguments: --dialect 2012

note
	model: set

deferred class CHOOSER

feature

	set: MML_SET [INTEGER] -- expect: complete, sound, feasible

	of_none: INTEGER -- expect: complete, sound, feasible
		require
			set.is_empty
		deferred
		ensure
			(set.any_item = 0) implies Result = 0
		end

	of_some: INTEGER -- expect: complete, sound, feasible
		require
			not set.is_empty
		deferred
		ensure
			(set.has (set.any_item)) implies Result = 0
		end

	of_any: INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(set.has (set.any_item)) implies Result = 0
		end

end
