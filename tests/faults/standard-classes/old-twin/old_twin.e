note
	model: level

deferred class OLD_TWIN

feature

	level: INTEGER

	change (a: attached ARRAY [INTEGER])
		require
			not a.is_empty
		deferred
		ensure
			not (old a.twin).same_items (a) and a.count = old a.count
		end

	change_flipped (a: attached ARRAY [INTEGER])
		require
			not a.is_empty
		deferred
		ensure
			not a.same_items (old a.twin) and a.count = old a.count
		end

	keep (a: attached ARRAY [INTEGER])
		deferred
		ensure
			(old a.twin).same_items (a) and a.count = old a.count and a.lower = old a.lower
		end

	differ (l: attached ARRAYED_LIST [INTEGER])
		deferred
		ensure
			old l.twin /~ l and l.count = old l.count + 1
		end

	grow_set (s: attached ARRAYED_SET [INTEGER]; x: INTEGER)
		require
			not s.has (x)
		deferred
		ensure
			s.has (x) and not (old s.twin).is_superset (s)
		end

	empty_set (s: attached ARRAYED_SET [INTEGER])
		require
			not s.is_empty
		deferred
		ensure
			s.is_empty and not s.is_superset (old s.twin)
		end

end
