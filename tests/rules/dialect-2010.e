-- Removing what is absent is undefined, and a type without a mark may be `Void`.
-- arguments: --dialect 2010

note
	model: map, bag

deferred class A

feature

	map: MML_FINITE_MAP [INTEGER, INTEGER] -- expect: complete, sound, feasible

	bag: MML_FINITE_BAG [INTEGER] -- expect: complete, sound, feasible

	remove_key (k: INTEGER) -- expect: complete, sound, infeasible; cause undefined
		deferred
		ensure
			map |=| old map.removed (k)
		end

	remove_member (k: INTEGER) -- expect: complete, sound, infeasible; cause undefined
		deferred
		ensure
			bag |=| old bag.removed (k)
		end

	remove_present (k: INTEGER) -- expect: complete, sound, feasible
		require
			map.domain.has (k)
		deferred
		ensure
			map |=| old map.removed (k)
		end

	unmarked (a: A): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(a /= Void) implies Result = 0
		end

end
