-- Stacks, queues and sets have contents.

deferred class A

feature

	stack (s: attached ARRAYED_STACK [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			not s.is_empty
		deferred
		ensure
			(s.has (s.item)) implies Result = 0
		end

	queue (q: attached ARRAYED_QUEUE [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			not q.is_empty
		deferred
		ensure
			(q.has (q.item)) implies Result = 0
		end

	set (s: attached ARRAYED_SET [INTEGER]): INTEGER -- expect: complete, sound, feasible
		require
			s.has (1)
		deferred
		ensure
			(not s.is_empty) implies Result = 0
		end

	singleton (s: attached ARRAYED_SET [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		require
			s.has (1)
		deferred
		ensure
			(s.count = 1) implies Result = 0
		end

end
