note
	model: n

deferred class LOOP_PROMISES

feature

	n: INTEGER

	r1 (t: TUPLE [s: STRING]; p: FUNCTION [STRING, INTEGER]): INTEGER
		require
			t /= Void; p /= Void; t.s /= Void; p.item ([t.s]) = 3
		deferred
		ensure
			(p.item (t) = 3) implies Result = 0
		end

	r2 (t: TUPLE [s: STRING]): INTEGER
		require
			t /= Void; t.s /= Void; t.s.is_empty
		deferred
		ensure
			((agent blank).item (t)) implies Result = 0
		end

	r3 (t: TUPLE [s: ANY]): INTEGER
		require
			t /= Void; t.s = Current
		deferred
		ensure
			(agent (x: ANY): BOOLEAN do Result := x = Current end).item (t); Result = 0
		end

	r4 (p: PREDICATE [INTEGER]): INTEGER
		require
			p /= Void
		deferred
		ensure
			(not attached {PROCEDURE [INTEGER]} p) implies Result = 0
		end

	r5: INTEGER
		deferred
		ensure
			(attached {FUNCTION [INTEGER, BOOLEAN]} (agent pos)) implies Result = 0
		end

	r6: INTEGER
		deferred
		ensure
			not attached {PREDICATE [STRING]} (agent pos); Result = 0
		end

	r7 (p: ROUTINE): INTEGER
		require
			p /= Void
		deferred
		ensure
			(attached {PROCEDURE} p) implies Result = 0
		end

	r8 (p: FUNCTION [ANY]): INTEGER
		require
			p /= Void
		deferred
		ensure
			(attached {PREDICATE} p) implies Result = 0
		end

	r9 (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void; a.is_empty
		deferred
		ensure
			(attached a.new_cursor as k and then across k as c all False end) implies Result = 0
		end

	r10 (a: ARRAYED_LIST [INTEGER]; w: INTEGER): INTEGER
		require
			a /= Void
		deferred
		ensure
			(across a is x all x \\ w = 0 or slot (w) >= 0 end and (a.is_empty implies w > 0)) implies Result = 0
		end

	r11 (x: INTEGER): INTEGER
		deferred
		ensure
			((x > 0 implies root (x) >= 0) and x >= 0) implies Result = 0
		end

	r12 (x: INTEGER): INTEGER
		deferred
		ensure
			(across 1 |..| x is i all root (x) >= 0 end and x >= 0) implies Result = 0
		end

	r13 (x: INTEGER): INTEGER
		require
			x < 0
		deferred
		ensure
			across 1 |..| x is i all slot (x) >= 0 end; Result = 0
		end

	r14 (x: INTEGER): INTEGER
		deferred
		ensure
			(across 1 |..| x is i all slot (x) >= 0 end and x > 0) implies Result = 0
		end

	r15 (a: ARRAY [INTEGER]): INTEGER
		require
			a /= Void; a.count > 0
		deferred
		ensure
			(across a is x all x > 0 implies slot (x) >= 0 end and a [a.lower] > 0) implies Result = 0
		end

	r16 (x: INTEGER): INTEGER
		deferred
		ensure
			((x > 0 implies tiny > 0) and x = 0) implies Result = 0
		end

	r17 (x: INTEGER): INTEGER
		require
			across 1 |..| x is i all slot (x) >= 0 end; x > 0 or hidden > 0
		deferred
		ensure
			Result = 0
		end

	r18 (x: INTEGER): INTEGER
		require
			across 1 |..| x is i all slot (x) >= 0 end
		deferred
		ensure
			x > 0; Result = 0
		end

	r19 (p: PROCEDURE [INTEGER]): INTEGER
		require
			p /= Void
		deferred
		ensure
			(attached {PROCEDURE [STRING]} p) implies Result = 0
		end

	r20 (p: ROUTINE): INTEGER
		require
			p /= Void; not attached {PROCEDURE} p
		deferred
		ensure
			True; Result = 0
		end

feature {ANY}

	pos (x: INTEGER): BOOLEAN deferred ensure Result = (x > 0) end
	neg (x: INTEGER): BOOLEAN deferred ensure Result = (x < 0) end
	less (x, y: INTEGER): BOOLEAN deferred ensure Result = (x < y) end
	inv (x: INTEGER): BOOLEAN require x /= 0 deferred ensure Result = (10 // x > 0) end
	above (x: INTEGER): BOOLEAN deferred ensure Result = (x > n) end
	blank (s: STRING): BOOLEAN deferred ensure Result = s.is_empty end
	test: PREDICATE [INTEGER] note status: functional do Result := agent pos end
	on (p: PREDICATE [INTEGER]; x: INTEGER): BOOLEAN deferred ensure Result = p.item ([x]) end
	on_if (p: PREDICATE [INTEGER]; x: INTEGER): BOOLEAN deferred ensure x > 0 implies Result = p.item ([x]); x <= 0 implies not Result end
	hidden: INTEGER deferred end
	slot (size: INTEGER): INTEGER deferred ensure 0 <= Result; Result < size end
	root (x: INTEGER): INTEGER deferred ensure Result >= 0; Result <= x end
	tiny: NATURAL_8 deferred ensure Result.to_integer_32 > 300 end


end
