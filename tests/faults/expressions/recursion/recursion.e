note
	model: v, seq

deferred class RECURSION

feature

	v: INTEGER
	seq: MML_SEQUENCE [INTEGER]
	secret: INTEGER
	feature {NONE}
	cnt (n: INTEGER; p: PREDICATE [INTEGER]): INTEGER require 0 <= n; n <= seq.count deferred ensure Result = if n = 0 then 0 else p.item ([seq [n]]).to_integer + cnt (n - 1, p) end end
feature
	feature {NONE}
	tally (p: PREDICATE [INTEGER]): INTEGER deferred ensure Result = cnt (seq.count, p) end
feature
	feature {NONE}
	above_secret (x: INTEGER): BOOLEAN deferred ensure Result = (x > secret) end
feature
	feature {NONE}
	prod (n: INTEGER): INTEGER require 0 <= n; n <= seq.count deferred ensure Result = if n = 0 then 0 else 100 // seq [n] + prod (n - 1) end end
feature
	feature {NONE}
	occ (s: MML_SEQUENCE [CELL [INTEGER]]; n: INTEGER): INTEGER require 0 <= n; n <= s.count deferred ensure Result = if n = 0 then 0 else (s [n] ~ s.last).to_integer + occ (s, n - 1) end end
feature
	feature {NONE}
	chars (s: MML_SEQUENCE [STRING]; n: INTEGER): INTEGER require 0 <= n; n <= s.count deferred ensure Result = if n = 0 then 0 else s [n].count + chars (s, n - 1) end end
feature
	feature {NONE}
	slen (s: STRING; n: INTEGER): INTEGER require n >= 0 deferred ensure Result = if n = 0 then s.count else slen (s, n - 1) end end
feature
	feature {NONE}
	kind (s: READABLE_STRING_GENERAL; n: INTEGER): BOOLEAN require n >= 0 deferred ensure Result = if n = 0 then attached {STRING_8} s else kind (s, n - 1) end end
feature
	feature {NONE}
	same (a, b: STRING; n: INTEGER): BOOLEAN require n >= 0 deferred ensure Result = if n = 0 then a = b else same (a, b, n - 1) end end
feature
	feature {NONE}
	tsum (t: TUPLE [l: ARRAY [INTEGER]]; n: INTEGER): BOOLEAN require n >= 0 deferred ensure Result = if n = 0 then across t.l as x all x > 0 end else tsum (t, n - 1) end end
feature
	deep_div : INTEGER
		require
			seq.count = 3; seq [2] > 0; seq [3] > 0
		deferred
		ensure
			Result = prod (3)
		end

	shallow_div : INTEGER
		require
			seq.count = 2; seq [2] > 0
		deferred
		ensure
			Result = prod (2)
		end

	deep_div_zero : INTEGER
		require
			seq.count = 3; seq [1] = 0; seq [2] > 0; seq [3] > 0
		deferred
		ensure
			Result = prod (3)
		end

	count_hidden : INTEGER
		require
			seq.count = 3; not above_secret (seq [2]); not above_secret (seq [3])
		deferred
		ensure
			Result = cnt (3, agent above_secret)
		end

	count_hidden_zero : INTEGER
		require
			seq.count = 3; seq [2] = {INTEGER}.min_value; seq [3] = seq [2]
		deferred
		ensure
			Result = cnt (3, agent above_secret)
		end

	kinds (a, b: READABLE_STRING_GENERAL): INTEGER
		require
			a.same_string (b); kind (a, 3); not kind (b, 3)
		deferred
		end

	grow (s: STRING)
		note modify: s
		deferred
		ensure
			s.count = old s.count + 1; slen (s, 3) = old slen (s, 3) + 1
		end

	through_tuple (t: TUPLE [l: ARRAY [INTEGER]]; a: ARRAY [INTEGER])
		note modify: a
		require
			t.l = a; a.lower = 1; a.count = 1; a [1] = 1
		deferred
		ensure
			a.count = 1; a.lower = 1; a [1] = 0; tsum (t, 3) /= old tsum (t, 3)
		end

end
