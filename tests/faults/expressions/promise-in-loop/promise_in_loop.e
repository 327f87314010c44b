note
	model: s, n

deferred class PROMISE_IN_LOOP

feature

	s: MML_SEQUENCE [INTEGER] deferred end

	n: INTEGER

	cap: INTEGER deferred ensure Result >= n end

	pinned: INTEGER deferred ensure Result >= n; Result <= n end

	above (k: INTEGER): INTEGER deferred ensure Result >= k; Result <= k end

	double_cap: INTEGER deferred ensure Result = pinned + pinned end

	alone: INTEGER
		deferred
		ensure
			c0: Result = pinned
		end

	bounded (a: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			c0: Result = across a as x all x.item <= pinned end
		end

	loop_then_call (a: ARRAY [INTEGER]): INTEGER
		require
			c0: across a as x all x.item <= pinned end
		deferred
		ensure
			c0: Result = pinned
		end

	call_then_loop (a: ARRAY [INTEGER]): INTEGER
		require
			c0: pinned >= 0
			c1: across a as x all x.item <= pinned end
		deferred
		ensure
			c0: Result = pinned
		end

	set_then_call (t: MML_SET [INTEGER]): INTEGER
		require
			c0: t.for_all (agent (x: INTEGER): BOOLEAN do Result := x <= pinned end)
		deferred
		ensure
			c0: Result = pinned
		end

	seq_agent: BOOLEAN
		deferred
		ensure
			c0: Result = s.for_all (agent (i, x: INTEGER): BOOLEAN do Result := x <= pinned end)
		end

	at_least (k: INTEGER)
		require
			c0: across 1 |..| k as i all i.item <= cap end
			c1: cap < n
		deferred
		ensure
			c0: n >= 0
		end

	per_item (a: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			c0: Result = across a as x all above (x.item) > 0 end
		end

	two_loops (a, b: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			c0: Result = (across a as x all x.item < pinned end or across b as x some x.item = pinned end)
		end

	nested_def (a: ARRAY [INTEGER]): BOOLEAN
		deferred
		ensure
			c0: Result = across a as x some x.item = double_cap end
		end

	branches (b: BOOLEAN): INTEGER
		deferred
		ensure
			c0: Result = if b then pinned else pinned + 1 end
		end

	old_call
		require
			c0: n < 100
		deferred
		ensure
			c0: n = old pinned + 1
		end

	new_call
		deferred
		ensure
			c0: n = 4
			c1: pinned = 4
		end

	open_cap: INTEGER
		deferred
		ensure
			c0: Result = cap
		end

	filtered_cap (t: MML_SET [INTEGER]): MML_SET [INTEGER]
		deferred
		ensure
			c0: Result |=| (t | agent (x: INTEGER): BOOLEAN do Result := x < pinned end)
		end

	filter_then (t: MML_SET [INTEGER]): INTEGER
		deferred
		ensure
			c0: Result = (t | agent (x: INTEGER): BOOLEAN do Result := x < pinned end).count + pinned
		end

	guarded_loop (a: ARRAY [INTEGER]; b: BOOLEAN): BOOLEAN
		deferred
		ensure
			c0: Result = (b and then across a as x all x.item <= pinned end)
		end

end
