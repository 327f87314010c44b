-- A value keeps its own type where it is seen as ANY, and so does a tuple.
-- arguments: --dialect plain
-- diagnostic: tuples whose fields have different types

note
	model: level

deferred class WIDENED

feature

	level: INTEGER -- expect: complete, sound, feasible

	wide (a: ANY): ANY -- expect: complete, sound, feasible
		deferred
		ensure
			Result = a
		end

	same_size: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(wide (1) = wide (1)) implies Result = 0
		end

	other_size: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(wide (1) /= wide ({INTEGER_64} 1)) implies Result = 0
		end

	chosen_size (c: BOOLEAN): INTEGER -- expect: complete|unknown, not unsound, not infeasible
		deferred
		ensure
			(attached {INTEGER} (if c then wide (1) else wide ({INTEGER_64} 1) end) = c) implies Result = 0
		end

	like_tuples (s: STRING): INTEGER -- expect: complete, sound, feasible
		require
			s /= Void
		deferred
		ensure
			([s] ~ [s]) implies Result = 0
		end

	unlike_tuples (s: STRING): INTEGER -- expect: unsupported, unsupported, unknown
		require
			s /= Void
		deferred
		ensure
			([s] /~ [wide (s)]) implies Result = 0
		end

	equal_texts (s: STRING; t: IMMUTABLE_STRING_8): INTEGER -- expect: unknown|incomplete, not unsound, not infeasible
		require
			s /= Void and t /= Void
		deferred
		ensure
			(not equal (s, t)) implies Result = 0
		end

	unrelated (c: CELL [INTEGER]): INTEGER -- expect: not vacuous|complete, not unsound, not infeasible
		require
			c /= Void and then attached {INTEGER} wide (c.item)
		deferred
		ensure
			(wide (c).is_equal ("a")) implies Result = 0
		end

	own_disjoint (s: ARRAYED_SET [INTEGER]): INTEGER -- expect: unknown, not unsound, not infeasible
		require
			s /= Void and then not s.is_empty
		deferred
		ensure
			(not s.disjoint (s)) implies Result = 0
		end

end
