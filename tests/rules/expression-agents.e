-- An agent in the contract is expanded, and undefined where its contract fails. Any other is an unknown
-- function.

deferred class A

feature

	inline (s: MML_SET [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.for_all (agent (x: INTEGER): BOOLEAN do Result := x > 0 end)
		deferred
		ensure
			(not s.has (0)) implies Result = 0
		end

	named (s: MML_SET [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.for_all (agent is_large)
		deferred
		ensure
			(not s.has (3)) implies Result = 0
		end

	outside_contract (n: INTEGER): BOOLEAN -- expect: complete, sound, infeasible
		deferred
		ensure
			Result = (agent is_large).item ([n])
		end

	pure (f: attached FUNCTION [INTEGER, INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(f.item ([1]) = f.item ([1])) implies Result = 0
		end

	unknown (f: attached FUNCTION [INTEGER, INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		require
			f.precondition ([1])
		deferred
		ensure
			(f.item ([1]) = 0) implies Result = 0
		end

	precondition (f: attached FUNCTION [INTEGER, INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(f.precondition ([1])) implies Result = 0
		end

feature {NONE}

	is_large (x: INTEGER): BOOLEAN
		require
			x >= 0
		deferred
		ensure
			Result = (x > 5)
		end

end
