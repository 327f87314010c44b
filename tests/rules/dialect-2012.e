-- Removing what is absent changes nothing, and `<=` on sequences means a prefix.
-- arguments: --dialect 2012

deferred class A

feature

	absent_key (m: MML_MAP [INTEGER, INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			not m.domain.has (1)
		deferred
		ensure
			(m.removed (1) |=| m) implies Result = 0
		end

	absent_member (b: MML_BAG [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			not b.has (1)
		deferred
		ensure
			(b.removed (1) |=| b) implies Result = 0
		end

	shorter (a, b: MML_SEQUENCE [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		require
			a.count < b.count
		deferred
		ensure
			(a <= b) implies Result = 0
		end

	entries (m: MML_MAP [INTEGER, INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		require
			across m as c all c.item > 0 end
		deferred
		ensure
			(not m.domain.has (0)) implies Result = 0
		end

	image (m: MML_MAP [INTEGER, INTEGER]; s: MML_SET [INTEGER]): BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = m.image (s).is_empty
		end

end
