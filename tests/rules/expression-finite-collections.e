-- A set is finite, unless an agent defines it.
-- arguments: --dialect 2010

deferred class A

feature

	finite (s: MML_FINITE_SET [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.count = 0
		deferred
		ensure
			(not s.has (1)) implies Result = 0
		end

	by_agent (n: INTEGER): INTEGER -- expect: complete, sound, feasible
		require
			n > 0
		deferred
		ensure
			((create {MML_AGENT_SET [INTEGER]}.such_that (agent (x: INTEGER): BOOLEAN do Result := x > 0 end)).has (n)) implies Result = 0
		end

	outside (n: INTEGER): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			((create {MML_AGENT_SET [INTEGER]}.such_that (agent (x: INTEGER): BOOLEAN do Result := x > 0 end)).has (n)) implies Result = 0
		end

end
