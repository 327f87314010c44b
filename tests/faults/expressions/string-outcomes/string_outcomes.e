note
	model: n

deferred class STRING_OUTCOMES

feature

	n: INTEGER

	as_any: ANY
		deferred
		ensure
			q0: attached {STRING} Result as s and then s ~ "a"
		end

	as_array: ARRAY [STRING]
		deferred
		ensure
			q0: Result.lower = 1 and Result.count = 1
			q1: Result [1] ~ "a"
		end

	as_pair: TUPLE [s: STRING; i: INTEGER]
		deferred
		ensure
			q0: Result.s ~ "a" and Result.i = 1
		end

	as_bag: MML_BAG [STRING]
		deferred
		ensure
			q0: Result.count = 1
			q1: Result.domain.for_all (agent (s: STRING): BOOLEAN do Result := s ~ "a" end)
		end

	maybe: detachable STRING
		deferred
		ensure
			q0: Result = Void or else Result.is_empty
		end

feature {NONE}

	spare: detachable ANY

end
