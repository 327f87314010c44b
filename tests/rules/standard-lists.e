-- A list's model is its contents and `object_comparison`. Its cursor and capacity are hidden.

deferred class A

feature

	ends (l: attached LIST [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			l.count = 1
		deferred
		ensure
			(l.first = l.last) implies Result = 0
		end

	cursor (l: attached LIST [INTEGER]): INTEGER -- expect: complete, unsound, feasible
		require
			l.index = 1
		deferred
		ensure
			Result = 0
		end

	capacity (l: attached ARRAYED_LIST [INTEGER]): INTEGER -- expect: complete, unsound, feasible
		require
			l.capacity > 5
		deferred
		ensure
			Result = 0
		end

	by_object (l: attached LIST [STRING]; s: attached STRING): INTEGER -- expect: complete, sound, feasible
		require
			l.object_comparison
			l.count = 1
			l.first ~ s
		deferred
		ensure
			(l.has (s)) implies Result = 0
		end

	by_reference (l: attached LIST [STRING]; s: attached STRING): INTEGER -- expect: incomplete, sound, feasible
		require
			l.count = 1
			l.first ~ s
		deferred
		ensure
			(l.has (s)) implies Result = 0
		end

end
