note
	model: main

deferred class VAULT

feature

	main: ACC

	spare: detachable ACC deferred end

	empty_main: ACC
		deferred
		ensure Result = main; Result.bal = 0
		end

	positive_arg (a: ACC): ACC
		deferred
		ensure Result = a; Result.bal > 0
		end

	flipped (a: ACC): ACC
		deferred
		ensure Result.bal > 0; a = Result
		end

	off_by_one (a: ACC): ACC
		deferred
		ensure Result = a; Result.bal = a.bal + 1
		end

	richer (a, b: ACC): ACC
		deferred
		ensure Result = a or Result = b; Result.bal > a.bal
		end

	richest (a, b: ACC): ACC
		deferred
		ensure Result = a or Result = b; Result.bal >= a.bal; Result.bal >= b.bal
		end

	by_ref (a: ACC): ACC
		deferred
		ensure Result = a; Result.bal > 0
		end

	first_of (l: ARRAYED_LIST [ACC]): ACC
		require not l.is_empty
		deferred
		ensure Result = l.first; Result.bal > 0
		end

	same_list (l: ARRAYED_LIST [INTEGER]): ARRAYED_LIST [INTEGER]
		deferred
		ensure Result = l; not Result.is_empty
		end

	fresh_from (a: ACC): ACC
		deferred
		ensure Result /= a; Result.bal = a.bal + 1
		end

end
