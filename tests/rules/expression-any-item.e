-- `any_item` is one fixed member of each set value.

deferred class A

feature

	fixed (a, b: MML_SET [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			a |=| b
			not a.is_empty
		deferred
		ensure
			(a.any_item = b.any_item and a.has (a.any_item)) implies Result = 0
		end

	particular (a: MML_SET [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		require
			a.has (1)
		deferred
		ensure
			(a.any_item = 1) implies Result = 0
		end

end
