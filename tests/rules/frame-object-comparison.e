-- `object_comparison` is released only where the contract names it.

deferred class A

feature

	clear (list: attached ARRAYED_LIST [INTEGER]) -- expect: complete, sound, feasible
		deferred
		ensure
			list.is_empty
		end

	clear_loose (list: attached ARRAYED_LIST [INTEGER]) -- expect: incomplete, sound, feasible
		deferred
		ensure
			list.is_empty
			relevant (list.object_comparison)
		end

end
