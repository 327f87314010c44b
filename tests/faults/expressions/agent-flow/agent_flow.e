note
	model: n

deferred class AGENT_FLOW

feature

	n: INTEGER

	a1 (b: BOOLEAN): INTEGER
		deferred
		ensure
			((if b then agent pos else agent inv end).item ([1])) implies Result = 0
		end

	a2: INTEGER
		deferred
		ensure
			(attached (agent pos) as p and then p.item ([1])) implies Result = 0
		end

	a3: INTEGER
		deferred
		ensure
			(test.item ([1])) implies Result = 0
		end

	a4: INTEGER
		deferred
		ensure
			(across <<agent pos, agent inv>> as p all p.item.item ([1]) end) implies Result = 0
		end

	a5: INTEGER
		deferred
		ensure
			(attached {PREDICATE [INTEGER]} (agent pos) as p and then p.item ([1])) implies Result = 0
		end

	a6: INTEGER
		deferred
		ensure
			(on (agent pos, 1) and not on (agent neg, 1)) implies Result = 0
		end

	a7 (t: TUPLE [s: STRING]; p: PREDICATE [STRING]): INTEGER
		require
			t /= Void; p /= Void; t.s /= Void
		deferred
		ensure
			(p.item (t) = p.item ([t.s])) implies Result = 0
		end

	a8 (t: TUPLE [s: ANY]; p: PREDICATE [ANY]): INTEGER
		require
			t /= Void; p /= Void; t.s /= Void
		deferred
		ensure
			(p.item (t) = p.item ([t.s])) implies Result = 0
		end

	a9 (x: ANY; p: PREDICATE [ANY]): INTEGER
		require
			p /= Void; x /= Void
		deferred
		ensure
			(p (x) = p.item ([x])) implies Result = 0
		end

	a10: INTEGER
		deferred
		ensure
			((agent pos) /= (agent pos)) implies Result = 0
		end

	a11 (p: PREDICATE [INTEGER]): INTEGER
		require
			p /= Void
		deferred
		ensure
			(p /= agent pos) implies Result = 0
		end

	a12: INTEGER
		deferred
		ensure
			((agent pos) /= Void) implies Result = 0
		end

	a13: INTEGER
		deferred
		ensure
			((agent less (?, 3)).item ([2]) and not (agent less (3, ?)).item ([2])) implies Result = 0
		end

	a14 (s: STRING): INTEGER
		require
			s /= Void
		deferred
		ensure
			((agent {STRING}.is_empty).item ([s]) = (s.count = 0)) implies Result = 0
		end

	a16 (x: INTEGER): INTEGER
		deferred
		ensure
			(agent less (10 // x, ?)) /= Void; Result = 0
		end

	a19 (p: PREDICATE [INTEGER]): INTEGER
		require
			p /= Void
		deferred
		ensure
			(p.twin.item ([1]) = p.item ([1])) implies Result = 0
		end

	a20 (p: PREDICATE [INTEGER]): INTEGER
		require
			p /= Void
		deferred
		ensure
			((agent on (p, ?)).item ([1]) = p.item ([1])) implies Result = 0
		end

	a21: INTEGER
		deferred
		ensure
			((agent on (agent pos, ?)).item ([1])) implies Result = 0
		end

	a22: INTEGER
		deferred
		ensure
			((agent (p: PREDICATE [INTEGER]): BOOLEAN do Result := p.item ([1]) end).item ([agent pos])) implies Result = 0
		end

	a23: INTEGER
		deferred
		ensure
			((agent pos).item ([1, 2])) implies Result = 0
		end

	a24 (p: PREDICATE [INTEGER]): INTEGER
		require
			p /= Void
		deferred
		ensure
			(p.item ([1, 2]) = p.item ([1, 3])) implies Result = 0
		end

	a25: INTEGER
		deferred
		ensure
			((agent (x: INTEGER): BOOLEAN do if x > 0 then Result := True end end).item ([1])) implies Result = 0
		end

	a26: INTEGER
		deferred
		ensure
			((agent (x: INTEGER): INTEGER do Result := Result + x end).item ([1]) = 1) implies Result = 0
		end

	a27: INTEGER
		deferred
		ensure
			(not (agent (x: INTEGER): BOOLEAN do end).item ([1])) implies Result = 0
		end

	a28: INTEGER
		deferred
		ensure
			((agent pos) ~ (agent pos)) implies Result = 0
		end

	a29: INTEGER
		deferred
		ensure
			((agent pos) /~ (agent neg)) implies Result = 0
		end

	a30 (p: detachable PREDICATE [INTEGER]): INTEGER
		deferred
		ensure
			p.open_count >= 0; Result = 0
		end

	a31 (p: detachable PREDICATE [INTEGER]): INTEGER
		deferred
		ensure
			p.precondition ([1]) or True; Result = 0
		end

	a32 (p: FUNCTION [INTEGER, INTEGER]; a: ARRAY [INTEGER]): INTEGER
		require
			p /= Void; a /= Void; across a as c all p (c.item) > 0 end; a.count > 0
		deferred
		ensure
			(p (a [a.lower]) > 0) implies Result = 0
		end

	a33: INTEGER
		deferred
		ensure
			(on_if (agent pos, 1)) implies Result = 0
		end

	a34 (s: STRING): INTEGER
		require
			s /= Void; s.is_empty
		deferred
		ensure
			((agent blank).item ([s]) and (agent blank (s)).item ([]) and (agent blank (s)).item (Void)) implies Result = 0
		end

	a35: INTEGER
		deferred
		ensure
			(across 1 |..| 2 is i all (agent less (i, ?)).item ([3]) end) implies Result = 0
		end

	a36: INTEGER
		deferred
		ensure
			(attached {PROCEDURE} (agent pos)) implies Result = 0
		end

	a37: INTEGER
		deferred
		ensure
			(attached {PREDICATE [INTEGER]} test) implies Result = 0
		end

	a38 (p: PREDICATE [INTEGER]): INTEGER
		require
			p /= Void
		deferred
		ensure
			((agent p.item).item ([[1]]) = p.item ([1])) implies Result = 0
		end

	a39 (p: PREDICATE [INTEGER]): INTEGER
		require
			p /= Void
		deferred
		ensure
			(p.flexible_item ([1]) = p.item ([1])) implies Result = 0
		end

	a40: INTEGER
		deferred
		ensure
			((agent (x: INTEGER): BOOLEAN local y: INTEGER do Result := x > y end).item ([1])) implies Result = 0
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


end
