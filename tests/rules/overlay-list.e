-- overlays/list_queries.e links a classic list's queries to a model, and adds nothing to its commands.
-- arguments: --overlay ../../overlays/list_queries.e

deferred class LIST [G]

feature

	object_comparison: BOOLEAN -- expect: complete, sound, feasible

	index: INTEGER -- expect: complete, sound, feasible
		deferred
		end

	count: INTEGER -- expect: complete, sound, feasible
		deferred
		end

	first: G -- expect: complete, sound, feasible
		require
			count > 0
		deferred
		end

	last: G -- expect: complete, sound, feasible
		require
			count > 0
		deferred
		end

	item: G -- expect: complete, sound, feasible
		require
			readable
		deferred
		end

	item_for_iteration: G -- expect: complete, sound, feasible
		require
			readable
		deferred
		end

	readable: BOOLEAN -- expect: complete, sound, feasible
		deferred
		end

	writable: BOOLEAN -- expect: complete, sound, feasible
		deferred
		end

	exhausted: BOOLEAN -- expect: complete, sound, feasible
		deferred
		end

	i_th (i: INTEGER): G
		require
			1 <= i and i <= count
		deferred
		end

	at (i: INTEGER): G
		require
			1 <= i and i <= count
		deferred
		end

	has (v: G): BOOLEAN
		deferred
		end

	occurrences (v: G): INTEGER
		deferred
		end

	forth -- expect: complete, sound, feasible
		require
			index <= count
		deferred
		ensure
			index = old index + 1
		end

	extend (v: G) -- expect: incomplete, sound, not infeasible
		deferred
		ensure
			count = old count + 1
			last = v
		end

	-- expect LIST.i_th: complete, sound, feasible

	-- expect LIST.at: complete, sound, feasible

	-- expect LIST.has: complete, sound, feasible

	-- expect LIST.occurrences: complete, sound, feasible

invariant
	0 <= index
	index <= count + 1

end
