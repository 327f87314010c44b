-- The operations of Mathmodels, whose members are compared with `~`.
-- diagnostic: compares references
-- diagnostic: beside a deep copy
-- diagnostic: expanded members
-- diagnostic: only a manifest array
-- diagnostic: no supported feature `extended`

deferred class A [G -> attached ANY]

feature

	ends (s: SEQ [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.count = 2
		deferred
		ensure
			(s.front.last = s.first and s.tail.first = s [s.upper] and (s |<- 7) [s.lower] = 7) implies Result = 0
		end

	inserted (s: SEQ [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.count = 2
		deferred
		ensure
			(s.inserted (7, 2) [2] = 7 and s.overriden (7, 1).first = 7) implies Result = 0
		end

	inserted_after_last (s: SEQ [INTEGER]): INTEGER -- expect: not complete, sound, not feasible
		require
			s.count = 2
		deferred
		ensure
			(s.inserted (7, 3).count = 3) implies Result = 0
		end

	subsequenced (s: SEQ [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.count = 2
		deferred
		ensure
			(s.subsequenced (2, 1).is_empty and s.subsequenced (2, 2) ~ s.removed (1)) implies Result = 0
		end

	by_equality (s: SET [G]; x, y: G): INTEGER -- expect: complete, sound, feasible
		require
			x ~ y
		deferred
		ensure
			((s + x).has (y) and not (s - x).has (y)) implies Result = 0
		end

	by_inequality (s: SET [G]; x, y: G): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			((s + x).has (y)) implies Result = 0
		end

	listed (x: INTEGER): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			((create {SET [INTEGER]}.make_from_array (<<x, x>>)).count = 1) implies Result = 0
		end

	pair_by_equality (r: REL [G, G]; x, y: G): INTEGER -- expect: complete, sound, feasible
		require
			x ~ y
		deferred
		ensure
			((r + [x, x]).has ([y, y])) implies Result = 0
		end

	function_has (f, g: FUN [INTEGER, INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			f.has ([1, 2])
		deferred
		ensure
			(f [1] = 2 and (f - [1, 3]) ~ f and not (f - [1, 2]).domain.has (1)) implies Result = 0
		end

	function_overridden (f, g: FUN [INTEGER, INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			g.has ([1, 2])
		deferred
		ensure
			((f |<+ g) [1] = 2 and (g @<+ [1, 3]) [1] = 3) implies Result = 0
		end

	function_key_twice (f, g: FUN [INTEGER, INTEGER]): INTEGER -- expect: not complete, sound, not feasible
		require
			f.has ([1, 2])
		deferred
		ensure
			((f + [1, 2]).count > 0) implies Result = 0
		end

	function_pairs (f, g: FUN [INTEGER, INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			f.has ([1, 2])
			g.has ([1, 3])
		deferred
		ensure
			(not (f |/\| g).domain.has (1) and (f |\ g) [1] = 2 and not (f |<: g)) implies Result = 0
		end

	function_restricted (f, g: FUN [INTEGER, INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			f.has ([1, 2])
		deferred
		ensure
			((f @> 2).domain.has (1) and not (f @>> 2).domain.has (1) and (f @< 1) [1] = 2) implies Result = 0
		end

	function_visited (f, g: FUN [INTEGER, INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(across f as c all f [c.item.first] = c.item.second end) implies Result = 0
		end

	not_injective (f, g: FUN [INTEGER, INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			f.has ([1, 2])
			f.has ([3, 2])
		deferred
		ensure
			(not f.is_injection) implies Result = 0
		end

	relation_overridden (r: REL [INTEGER, INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			r.has ([1, 2])
		deferred
		ensure
			(not (r @<+ [1, 3]).has ([1, 2]) and r [1].has (2)) implies Result = 0
		end

	relation_extended (r: REL [INTEGER, INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		require
			r.has ([1, 2])
		deferred
		ensure
			((r + [1, 3]).is_injection) implies Result = 0
		end

	multiplicities (b: BAG [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			b [1] = 2
		deferred
		ensure
			(b.extended (1, -1) [1] = 1 and not b.subtracted (1, 2).has (1) and b.overriden (5, 1) [1] = 5) implies Result = 0
		end

	too_few (b: BAG [INTEGER]): INTEGER -- expect: not complete, sound, not feasible
		require
			b [1] = 2
		deferred
		ensure
			(b.subtracted (1, 3) [1] = 0) implies Result = 0
		end

	references (s, t: SEQ [INTEGER]): INTEGER -- expect: unsupported, unsupported|sound, not infeasible
		require
			s ~ t
		deferred
		ensure
			(s = t) implies Result = 0
		end

	copied_member (s: SEQ [G]): INTEGER -- expect: unsupported, unsupported|sound, not infeasible
		require
			s.count = 1
		deferred
		ensure
			(s.deep_twin.first = s.first) implies Result = 0
		end

	equal_member (s: SEQ [G]): INTEGER -- expect: complete, sound, feasible
		require
			s.count = 1
		deferred
		ensure
			(s.deep_twin.first ~ s.first) implies Result = 0
		end

	from_any_array (a: ARRAY [INTEGER]): INTEGER -- expect: unsupported, unsupported|sound, not infeasible
		deferred
		ensure
			((create {SEQ [INTEGER]}.make_from_array (a)).is_empty) implies Result = 0
		end

	own_equality (s: SET [TOKEN]): INTEGER -- expect: unsupported, unsupported|sound, not infeasible
		deferred
		ensure
			(s.count <= 1) implies Result = 0
		end

	of_mml (s: SEQ [INTEGER]): INTEGER -- expect: unsupported, unsupported|sound, not infeasible
		deferred
		ensure
			(s.extended (1).last = 1) implies Result = 0
		end

end

expanded class TOKEN

inherit

	ANY redefine is_equal end

feature

	code: INTEGER -- expect: complete, sound, not infeasible

	is_equal (other: like Current): BOOLEAN -- expect: complete, sound, not infeasible
		do
			Result := True
		ensure then
			Result
		end

end
