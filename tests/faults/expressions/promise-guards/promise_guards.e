note
	model: s, n

deferred class PROMISE_GUARDS

feature

	s: MML_SEQUENCE [INTEGER] deferred end

	n: INTEGER

	between (a, b: INTEGER): INTEGER deferred ensure a <= Result; Result <= b end

	never: INTEGER deferred ensure False end

	place (v: INTEGER): INTEGER deferred ensure s.domain [Result]; s [Result] = v end

	head: INTEGER require not s.is_empty deferred ensure Result = s.first end

	sign (k: INTEGER): INTEGER deferred ensure k > 0 implies Result = 1; k < 0 implies Result = -1; k = 0 implies Result = 0 end

	ratio (k: INTEGER): INTEGER deferred ensure Result = 100 // k end

	ok (k: INTEGER): BOOLEAN deferred ensure k > 0 implies Result; Result implies k > 0 end

	unevaluated (k: INTEGER): INTEGER
		deferred
		ensure
			c0: k > 0 implies Result = between (k, k)
		end

	never_guard (k: INTEGER): INTEGER
		deferred
		ensure
			c0: k > 0 implies Result = never
		end

	new_guard (k: INTEGER)
		deferred
		ensure
			c0: k > 0 implies n = 1
			c1: (k > 0 and n = 1) implies between (1, k) >= 1
		end

	new_guard_only (k: INTEGER)
		require
			c0: k <= 0
		deferred
		ensure
			c0: n <= 0
			c1: n > 0 implies between (1, k) >= 1
		end

	new_guard_place (v: INTEGER)
		deferred
		ensure
			c0: (old s).has (v) implies n = 1
			c1: (old s).has (v) or n <= 0
			c2: n > 0 implies old place (v) >= 1
		end

	result_guard (v: INTEGER): INTEGER
		deferred
		ensure
			c0: s.has (v) = (Result > 0)
			c1: Result > 0 implies Result = 1 and place (v) > 0
		end

	result_guard_bad (v: INTEGER): BOOLEAN
		require
			c0: not s.has (v)
		deferred
		ensure
			c0: Result = s.has (v)
			c1: Result implies place (v) > 0
		end

	until_guard (k: INTEGER): INTEGER
		require
			c0: k = 2
		deferred
		ensure
			c0: across 1 |..| 3 as i until between (i.item, k) >= 1 all False end
		end

	loop_stop (k: INTEGER): INTEGER
		require
			c0: k = 2
		deferred
		ensure
			c0: across 1 |..| 3 as i some between (i.item, k) >= 1 end
		end

	old_head
		deferred
		ensure
			c0: n = old head
		end

	old_head_ok
		require
			c0: not s.is_empty
		deferred
		ensure
			c0: n = old head
		end

	cases (k: INTEGER): INTEGER
		deferred
		ensure
			c0: Result = sign (k)
		end

	zero_ratio (k: INTEGER): INTEGER
		deferred
		ensure
			c0: Result = ratio (k)
		end

	pre_ratio
		require
			c0: ratio (0) = 1
		deferred
		ensure
			c0: n >= 0
		end

	bool_both (k: INTEGER): BOOLEAN
		deferred
		ensure
			c0: Result = ok (k)
		end

	bool_vac
		require
			c0: ok (0)
		deferred
		ensure
			c0: n >= 0
		end

	place_first (v: INTEGER): INTEGER
		require
			c0: s.has (v)
		deferred
		ensure
			c0: Result = s [place (v)]
		end

	place_any (v: INTEGER): INTEGER
		require
			c0: s.has (v)
		deferred
		ensure
			c0: Result = place (v)
		end

end
