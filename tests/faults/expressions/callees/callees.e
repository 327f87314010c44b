note
	model: n

deferred class CALLEES

feature

	n: INTEGER

	c1 (x: INTEGER): INTEGER
		require
			x = 1
		deferred
		ensure
			(across 0 |..| x is i some half (i) = 0 end and x = 2) implies Result = 0
		end

	c2 (x: INTEGER): INTEGER
		require
			x = 0 or x = 1
		deferred
		ensure
			(across 0 |..| x is i some half (i) = 0 end and x = 0) implies Result = 0
		end

	c3 (x: INTEGER): INTEGER
		deferred
		ensure
			((x \\ 2 = 0 implies half (x) * 2 = x) and x \\ 2 = 0) implies Result = 0
		end

	c4 (x: INTEGER): INTEGER
		deferred
		ensure
			(across 1 |..| 0 is i all half (x) > i end and x \\ 2 = 0) implies Result = 0
		end

	c5 (x: INTEGER): INTEGER
		deferred
		ensure
			((if x \\ 2 = 0 then half (x) else 0 end) * 2 = x) implies Result = 0
		end

	c6 (x: INTEGER): INTEGER
		require
			x >= 0; x < 2
		deferred
		ensure
			(across 0 |..| x is i until i > 0 all half (i) = 0 end and x = 0) implies Result = 0
		end

	c7 (x: INTEGER): INTEGER
		deferred
		ensure
			(bigger (x) > x) implies Result = 0
		end

	c8 (x: INTEGER): INTEGER
		deferred
		ensure
			Result = bigger (x)
		end

	c9 (x: INTEGER): INTEGER
		deferred
		ensure
			bigger (x) > x; Result = 0
		end

	c10 (x: INTEGER): INTEGER
		require
			hidden > 0
		deferred
		ensure
			Result = 0
		end

	c11 (x: INTEGER): INTEGER
		require
			hidden > 0 or hidden <= 0
		deferred
		ensure
			Result = 0
		end

	c12 (x: INTEGER): INTEGER
		require
			1 // hidden < 5
		deferred
		ensure
			Result = 0
		end

	c13 (x: INTEGER): INTEGER
		require
			across 1 |..| x is i all i /= hidden end
		deferred
		ensure
			Result = 0
		end

	c14 (x: INTEGER): INTEGER
		require
			across 1 |..| x is i all bigger (i) > 1 end
		deferred
		ensure
			Result = 0
		end

	c15 (x: INTEGER): INTEGER
		require
			(agent: BOOLEAN do Result := hidden > 0 end).item ([])
		deferred
		ensure
			Result = 0
		end

	c16 (x: INTEGER): INTEGER
		deferred
		ensure
			ratio (x) = ratio (x); Result = 0
		end

	c17 (x: INTEGER): INTEGER
		deferred
		ensure
			(sgn (x) * x >= 0) implies Result = 0
		end

	c18 (x: INTEGER): INTEGER
		deferred
		ensure
			quo (x) = quo (x); Result = 0
		end

	c19 (x: INTEGER): INTEGER
		require
			x > 0; x < 1
		deferred
		ensure
			Result = 0
		end

	c20 (x: INTEGER): INTEGER
		require
			x = 0; quo (x) > 0 or True
		deferred
		ensure
			Result = 0
		end

	c22 (x: INTEGER): INTEGER
		require
			x = 3
		deferred
		ensure
			(fact (x) = 6) implies Result = 0
		end

	c23 (x: INTEGER): INTEGER
		deferred
		ensure
			cased (x) = cased (x); Result = 0
		end

	c24 (x: INTEGER): INTEGER
		require
			x = 0
		deferred
		ensure
			(parts (x) > 0) implies Result = 0
		end

	c25 (x: INTEGER): INTEGER
		deferred
		ensure
			(weak (x) implies x > 0) implies Result = 0
		end

	c26 (x: INTEGER): INTEGER
		deferred
		ensure
			Result = 0; weak (x)
		end

	c27 (x: INTEGER): INTEGER
		require
			x = 0 or x = 1
		deferred
		ensure
			((0 |..| x).exists (agent (i: INTEGER): BOOLEAN do Result := half (i) = 0 end) and x = 0) implies Result = 0
		end

	c28 (x: INTEGER): INTEGER
		require
			x = 0 or x = 1
		deferred
		ensure
			(either (x) and x = 0) implies Result = 0
		end

	c29 (x: INTEGER): INTEGER
		require
			x = 1
		deferred
		ensure
			across 0 |..| x is i some half (i) = 0 end; Result = 0
		end

	c30 (x: INTEGER): INTEGER
		deferred
		ensure
			(across 1 |..| x is i all never > 0 end and x <= 0 or x > 0) implies Result = 0
		end

	c31 (x: INTEGER): INTEGER
		deferred
		ensure
			((x > 0 and then x < 0 and then never > 0) or x = 0) implies Result = 0
		end

	c32 (x: INTEGER): INTEGER
		deferred
		ensure
			(across 1 |..| 0 is i all never > 0 end and x = 0) implies Result = 0
		end

	c33 (x: INTEGER): INTEGER
		deferred
		ensure
			((x /= 5 or else never > 0) and x = 0) implies Result = 0
		end

	c34 (x: INTEGER; a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void
		deferred
		ensure
			(across a is i all half (x) > i end and (x \\ 2 = 0 or not a.is_empty)) implies Result = 0
		end

feature {ANY}

	hidden: INTEGER deferred end
	half (x: INTEGER): INTEGER deferred ensure Result * 2 = x end
	bigger (x: INTEGER): INTEGER_64 deferred ensure Result > x end
	ratio (x: INTEGER): INTEGER deferred ensure Result >= 10 // x end
	quo (x: INTEGER): INTEGER deferred ensure Result = 10 // x end
	sgn (x: INTEGER): INTEGER deferred ensure x > 0 implies Result = 1; x = 0 implies Result = 0; x < 0 implies Result = -1 end
	divisor (x: INTEGER): INTEGER deferred ensure x \\ Result = 0 end
	fact (x: INTEGER): INTEGER require x >= 0 deferred ensure Result = if x = 0 then 1 else x * fact (x - 1) end end
	cased (x: INTEGER): INTEGER deferred ensure x >= 0 implies Result = 1; x < 0 implies Result = 2 end
	parts (x: INTEGER): INTEGER deferred ensure 1 // x > -5 and Result > 0 end
	weak (x: INTEGER): BOOLEAN deferred ensure Result implies x > 0 end
	either (x: INTEGER): BOOLEAN deferred ensure Result = (x = 1 or else half (x) = 0) end
	never: INTEGER deferred ensure Result > 0; Result < 0 end


end
