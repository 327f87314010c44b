note
	model: n

deferred class STUDIO_VALUES

feature

	n: INTEGER

	tie_any (s: MML_SET [INTEGER])
		require
			s.count = 2
		deferred
		ensure
			n = 0
			claim: s.extremum (agent (a, b: INTEGER): BOOLEAN do Result := True end) = s.any_item
		end

	domain_hole (s: MML_SEQUENCE [INTEGER])
		require
			s.count = 3
		deferred
		ensure
			n = 0
			claim: not (s.domain / 2).has (2) and (s.domain / 2).count = 2
		end

	domain_extended (s: MML_SEQUENCE [INTEGER])
		require
			s.count = 1
		deferred
		ensure
			n = 0
			claim: not (s.domain & 5).has (3)
		end

	removed_position (s: MML_SEQUENCE [INTEGER])
		require
			s.count = 2
		deferred
		ensure
			n = 0
			claim: s.removed (1) |=| s.but_first
		end

	plus_item (s: MML_SET [INTEGER]; i: INTEGER)
		deferred
		ensure
			n = 0
			claim: (s + i) |=| (s & i)
		end

	any_union (s: MML_SET [ANY]; t: MML_SET [STRING]; x: STRING)
		require
			t [x]
		deferred
		ensure
			n = 0
			claim: (s + t) [x]
		end

	literal_member (s: MML_SET [STRING])
		deferred
		ensure
			n = 0
			claim: (s & "a") ["a"]
		end

	amp_precedence (s: MML_SEQUENCE [INTEGER]; i: INTEGER)
		deferred
		ensure
			n = 0
			claim: (s & i + 1).count = s.count + 2
		end

	empty_any (s: MML_SET [CHARACTER])
		require
			s.is_empty
		deferred
		ensure
			n = 0
			claim: s.any_item = '%U'
		end

	any_set_default (s: MML_SET [MML_SET [INTEGER]])
		require
			s.is_empty
		deferred
		ensure
			n = 0
			claim: s.any_item = Void
		end

	any_tuple_default (s: MML_SET [TUPLE [INTEGER, INTEGER]])
		require
			s.is_empty
		deferred
		ensure
			n = 0
			claim: s.any_item = Void
		end

	open_target (s: MML_SET [STRING])
		require
			s.for_all (agent {STRING}.is_empty) and not s.is_empty
		deferred
		ensure
			n = 0
			claim: s.any_item.count = 0
		end

	hull (i: INTEGER)
		deferred
		ensure
			n = 0
			claim: ((create {MML_INTERVAL}.from_range (1, 0)) |+| [i, i]).count = 1
		end

	hull_scalar (s: MML_SEQUENCE [INTEGER])
		require
			s.count = 1
		deferred
		ensure
			n = 0
			claim: (s.domain |+| 3).count = 3
		end

	scalar_equal (s: MML_SET [INTEGER])
		require
			s.count = 1 and s [1]
		deferred
		ensure
			n = 0
			claim: s |=| create {MML_SEQUENCE [INTEGER]}.singleton (1)
		end

	bag_constant (b: MML_BAG [INTEGER])
		require
			b.is_empty
		deferred
		ensure
			n = 0
			claim: b.is_constant (-1)
		end

	real_member (s: MML_SET [REAL_64])
		deferred
		ensure
			n = 0
			claim: (s & 1) [1.0]
		end

	nested_any (s: MML_SET [INTEGER])
		deferred
		ensure
			n = 0
			claim: (create {MML_SET [ANY]}.singleton (s)).has (s + s)
		end

	seq_vs_bag (s: MML_SEQUENCE [INTEGER])
		deferred
		ensure
			n = 0
			claim: s.to_bag |/=| s.range
		end

end
