note
	model: v, seq

deferred class CALLED

feature

	v: INTEGER
	seq: MML_SEQUENCE [INTEGER]
	secret: INTEGER
	feature {NONE}
	sum (n: INTEGER): INTEGER require 0 <= n; n <= seq.count deferred ensure Result = if n = 0 then 0 else seq [n] + sum (n - 1) end end
feature
	feature {NONE}
	leak (n: INTEGER): INTEGER require n >= 0 deferred ensure Result = if n = 0 then secret else leak (n - 1) end end
feature
	feature {NONE}
	loose (n: INTEGER): INTEGER require n >= 0 deferred ensure n = 0 implies Result >= 0; n > 0 implies Result = loose (n - 1) end
feature
	feature {NONE}
	even (n: INTEGER): BOOLEAN require n >= 0 deferred ensure Result = (n = 0 or else odd (n - 1)) end
feature
	feature {NONE}
	odd (n: INTEGER): BOOLEAN require n >= 0 deferred ensure Result = (n /= 0 and then even (n - 1)) end
feature
	feature {NONE}
	ping (n: INTEGER): INTEGER deferred ensure Result = if n <= 0 then 0 else pong (n + 1) end end
feature
	feature {NONE}
	pong (n: INTEGER): INTEGER deferred ensure Result = if n <= 0 then 0 else ping (n - 1) end end
feature
	feature {NONE}
	inv (n: INTEGER): INTEGER deferred ensure Result = 10 // n end
feature
	feature {NONE}
	partial (n: INTEGER): INTEGER deferred ensure n > 0 implies Result = 1; n < 0 implies Result = -1 end
feature
	feature {NONE}
	fix (n: INTEGER): INTEGER deferred ensure Result = Result.abs end
feature
	feature {NONE}
	dec (n: NATURAL): NATURAL require n > 0 deferred ensure Result = n - 1 end
feature
	feature {NONE}
	as_real (n: INTEGER): REAL_64 deferred ensure Result = n end
feature
	feature {NONE}
	half (n: INTEGER): INTEGER require n \\ 2 = 0 deferred ensure Result = n / 2 end
feature
	feature {NONE}
	small (n: INTEGER): INTEGER_8 require n.abs < 100 deferred ensure Result = n end
feature
	feature {NONE}
	root (n: INTEGER): INTEGER require n >= 0 deferred ensure Result >= 0; Result * Result <= n; n < (Result + 1) * (Result + 1) end
feature
	feature {NONE}
	gcd (a, b: INTEGER): INTEGER require a >= 0; b >= 0 deferred ensure Result = if b = 0 then a else gcd (b, a \\ b) end end
feature
	feature {NONE}
	undef (n: INTEGER): INTEGER require n >= 0 deferred ensure Result = if n = 0 then 1 // n else undef (n - 1) end end
feature
	feature {NONE}
	total (s: MML_SEQUENCE [INTEGER]): INTEGER deferred ensure s.is_empty implies Result = 0; not s.is_empty implies Result = s.last + total (s.but_last) end
feature
	feature {NONE}
	cnt (s: MML_SEQUENCE [INTEGER]; p: PREDICATE [INTEGER]): INTEGER deferred ensure Result = if s.is_empty then 0 else p.item ([s.last]).to_integer + cnt (s.but_last, p) end end
feature
	feature {NONE}
	above (x: INTEGER): BOOLEAN deferred ensure Result = (x > v) end
feature
	feature {NONE}
	above_secret (x: INTEGER): BOOLEAN deferred ensure Result = (x > secret) end
feature
	feature {NONE}
	less (x, y: INTEGER): BOOLEAN deferred ensure Result = (x < y) end
feature
	feature {NONE}
	via (n: INTEGER): BOOLEAN require n >= 0 deferred ensure Result = if n = 0 then seq.range.for_all (agent above_secret) else via (n - 1) end end
feature
	feature {NONE}
	via2 (n: INTEGER): BOOLEAN require n >= 0 deferred ensure Result = if n = 0 then seq.range.for_all (agent (x: INTEGER): BOOLEAN  do Result := x > secret end) else via2 (n - 1) end end
feature
	feature {NONE}
	via3 (n: INTEGER): BOOLEAN require n >= 0 deferred ensure Result = if n = 0 then seq.range.for_all (agent (x: INTEGER): BOOLEAN  do Result := x > v end) else via3 (n - 1) end end
feature
	feature {NONE}
	len (s: STRING; n: INTEGER): INTEGER require n >= 0; s /= Void deferred ensure Result = if n = 0 then s.count else len (s, n - 1) end end
feature
	feature {NONE}
	same (a, b: STRING; n: INTEGER): BOOLEAN require n >= 0 deferred ensure Result = if n = 0 then a = b else same (a, b, n - 1) end end
feature
	feature {NONE}
	alike (s: MML_SEQUENCE [CELL [INTEGER]]; n: INTEGER): BOOLEAN require n >= 0; s.count = 2 deferred ensure Result = if n = 0 then s.first ~ s.last else alike (s, n - 1) end end
feature
	u_sum : INTEGER
		deferred
		ensure
			Result = sum (seq.count)
		end

	u_leak (n: INTEGER): INTEGER
		require
			n >= 0
		deferred
		ensure
			Result = leak (n)
		end

	u_loose (n: INTEGER): INTEGER
		require
			n >= 0
		deferred
		ensure
			Result = loose (n)
		end

	u_even (n: INTEGER): BOOLEAN
		require
			n >= 0
		deferred
		ensure
			Result = even (n)
		end

	u_ping (n: INTEGER): INTEGER
		require
			n > 0
		deferred
		ensure
			Result = ping (n)
		end

	u_inv (n: INTEGER): INTEGER
		deferred
		ensure
			Result = inv (n)
		end

	u_partial (n: INTEGER): INTEGER
		deferred
		ensure
			Result = partial (n)
		end

	u_partial2 (n: INTEGER): INTEGER
		require
			n /= 0
		deferred
		ensure
			Result = partial (n)
		end

	u_fix (n: INTEGER): INTEGER
		deferred
		ensure
			Result = fix (n)
		end

	u_real : INTEGER
		require
			as_real (1) / 2 = 0.5
		deferred
		end

	u_half : INTEGER
		require
			half (4) // 2 = 1
		deferred
		end

	u_small : INTEGER
		require
			(small (64) |<< 1) = -128
		deferred
		end

	u_root (n: INTEGER): INTEGER
		require
			n = 5
		deferred
		ensure
			Result = root (n); Result = 2
		end

	u_gcd : INTEGER
		require
			gcd (12, 8) = 4
		deferred
		end

	u_gcd2 : INTEGER
		require
			gcd (12, 8) = 3
		deferred
		end

	u_undef (n: INTEGER): INTEGER
		require
			n = 5
		deferred
		ensure
			Result = undef (n)
		end

	u_sum_oob (n: INTEGER): INTEGER
		require
			n > seq.count
		deferred
		ensure
			Result = sum (n)
		end

	u_total (x: INTEGER)
		deferred
		ensure
			seq |=| (old seq & x); total (seq) = old total (seq) + x
		end

	u_total_bad (x: INTEGER)
		deferred
		ensure
			seq |=| (old seq & x); total (seq) = old total (seq)
		end

	u_cnt : INTEGER
		deferred
		ensure
			Result = cnt (seq, agent above_secret)
		end

	u_cnt_deep : INTEGER
		require
			seq.count = 3; seq [2] = seq [3]
		deferred
		ensure
			Result = cnt (seq, agent above_secret) - 2 * above_secret (seq [3]).to_integer
		end

	u_via (n: INTEGER): BOOLEAN
		require
			n >= 3
		deferred
		ensure
			Result = via (n)
		end

	u_via2 (n: INTEGER): BOOLEAN
		require
			n >= 3
		deferred
		ensure
			Result = via2 (n)
		end

	u_via3 
		note modify: v
		require
			seq.count = 1; seq [1] = 1; v = 0
		deferred
		ensure
			v = 5; via3 (3) /= old via3 (3)
		end

	u_same (a, b: STRING): INTEGER
		require
			a /= Void; a ~ b; same (a, a, 3); not same (a, b, 3)
		deferred
		end

	u_same0 (a, b: STRING): INTEGER
		require
			a /= Void; a ~ b; same (a, a, 1); not same (a, b, 1)
		deferred
		end

	u_alike (s: MML_SEQUENCE [CELL [INTEGER]]; c: CELL [INTEGER])
		note modify: c
		require
			s.count = 2; c /= Void; s.first = c; s.last /= Void; s.last /= c; s.first ~ s.last
		deferred
		ensure
			c.item = old c.item + 1; alike (s, 3) /= old alike (s, 3)
		end

	old_guard 
		deferred
		ensure
			v = if old seq.is_empty then 0 else old seq.first end
		end

	old_unguarded 
		deferred
		ensure
			v = old seq.first
		end

	old_old 
		deferred
		ensure
			v = old (old v) + 1
		end

	old_arg 
		require
			seq.count > 1; v = 1
		deferred
		ensure
			v = 2; seq |=| (old seq).replaced_at (v, (old seq) [old v])
		end

	cancel (n: INTEGER): INTEGER
		require
			secret - secret = 0
		deferred
		ensure
			Result = n * secret - secret * n
		end

	undef_unsound (n: INTEGER): INTEGER
		require
			0 * (1 // secret) = 0
		deferred
		ensure
			Result = n
		end

	undef_post_unsound (n: INTEGER): INTEGER
		deferred
		ensure
			Result = n + 0 * seq [secret]
		end

	undef_taut (n: INTEGER): INTEGER
		require
			seq [secret] = seq [secret]
		deferred
		ensure
			Result = n
		end

end
