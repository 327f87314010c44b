-- Beside the real text of EiffelBase, the standard contracts stay. The text only adds signatures.
-- arguments: client.e --lib base
-- diagnostic: does not have `spare_room`

deferred class CLIENT

feature

	standard (a: attached ARRAY [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			a.valid_index (1)
		deferred
		ensure
			(a.has (a [1])) implies Result = 0
		end

	refuted (a: attached ARRAY [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(a.lower = 1) implies Result = 0
		end

	signature (a: attached ARRAY [INTEGER]): INTEGER -- expect: complete, sound, not infeasible
		deferred
		ensure
			(a.spare_room = a.spare_room) implies Result = 0
		end

	no_witness (a: attached ARRAY [INTEGER]): INTEGER -- expect: unknown|unsupported, not unsound, not infeasible
		deferred
		ensure
			(a.spare_room = 0) implies Result = 0
		end

	-- expect ARRAY.count: absent

end
