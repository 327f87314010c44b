-- Tuples are values.

deferred class A

feature

	by_fields (t: attached TUPLE [a, b: INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(t = [t.a, t.b]) implies Result = 0
		end

	swapped (t: attached TUPLE [a, b: INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(t = [t.b, t.a]) implies Result = 0
		end

	half: attached TUPLE [a, b: INTEGER] -- expect: incomplete, sound, not infeasible
		deferred
		ensure
			Result.a = 1
		end

end
