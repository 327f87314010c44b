-- No proof assumes a `witness` clause, and every witness keeps to them.

deferred class A

feature

	true_of_zero (n: INTEGER): INTEGER -- expect: not incomplete, not unsound, not infeasible
		require
			n = 0
		deferred
		ensure
			(n.out.count = 1) implies Result = 0
		end

	false_of_zero (n: INTEGER): INTEGER -- expect: incomplete, sound, feasible
		require
			n = 0
		deferred
		ensure
			(n.out.count = 2) implies Result = 0
		end

end
