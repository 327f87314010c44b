-- A detected dialect reads another's operation, with a warning.
-- diagnostic: no_duplicates

note
	model: items

deferred class A

feature

	items: MML_SEQUENCE [INTEGER] -- expect: complete, sound, feasible

	clear -- expect: complete, sound, feasible
		note
			modify: items
		deferred
		ensure
			items.is_empty
		end

	foreign: BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = items.no_duplicates
		end

end
