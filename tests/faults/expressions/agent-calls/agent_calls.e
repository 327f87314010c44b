note
	model: v

deferred class AGENT_CALLS 

feature

	v: INTEGER

	void_pre (f: detachable PREDICATE [INTEGER]): BOOLEAN
		require
			f = Void
		deferred
		ensure
			attached f as g and then g (1) and Result
		end

	tuple_operand (f: FUNCTION [TUPLE [INTEGER, INTEGER], INTEGER]; a, b: INTEGER): BOOLEAN
		deferred
		ensure
			(f.item ([a, b]) = f (a, b)) implies Result
		end

	tuple_arg (f: FUNCTION [INTEGER, INTEGER, INTEGER]; t: TUPLE [a, b: INTEGER]): BOOLEAN
		deferred
		ensure
			(f.item (t) = f (t.a, t.b)) implies Result
		end

	tuple_one (f: FUNCTION [INTEGER, INTEGER]; t: TUPLE [a: INTEGER]): BOOLEAN
		deferred
		ensure
			(f.item (t) = f (t.a)) implies Result
		end

	wrapped (f: PREDICATE [INTEGER]): BOOLEAN
		deferred
		ensure
			((agent f.item).item ([[1]]) = f (1)) implies Result
		end

	view_any (f: FUNCTION [INTEGER, INTEGER]; g: FUNCTION [INTEGER, ANY]): BOOLEAN
		require
			f = g
		deferred
		ensure
			(attached {INTEGER} g (1)) implies Result
		end

	view_string (f: FUNCTION [INTEGER, STRING]; g: FUNCTION [INTEGER, READABLE_STRING_8]): BOOLEAN
		require
			f = g
		deferred
		ensure
			(f (1).count = g (1).count) implies Result
		end

	pure_string (f: FUNCTION [INTEGER, STRING]): BOOLEAN
		deferred
		ensure
			(f (1) ~ f (1)) implies Result
		end

	same_content (f: PREDICATE [STRING]; a, b: STRING): BOOLEAN
		require
			a ~ b and f (a)
		deferred
		ensure
			(f (b)) implies Result
		end

	literal_arg (f: PREDICATE [INTEGER_64]; a: INTEGER_64): BOOLEAN
		require
			a = 1 and f (a)
		deferred
		ensure
			(f.item ([{INTEGER_64} 1])) implies Result
		end

	any_packed (f: PREDICATE [ANY]; a: STRING): BOOLEAN
		require
			f (a)
		deferred
		ensure
			(f.item ([a])) implies Result
		end

	inline_any (a: STRING): BOOLEAN
		deferred
		ensure
			((agent (x: ANY): BOOLEAN do Result := attached {STRING} x end).item ([a])) implies Result
		end

	inline_any_paren (a: STRING): BOOLEAN
		deferred
		ensure
			((agent (x: ANY): BOOLEAN do Result := attached {STRING} x end).item (a)) implies Result
		end

	inline_string (a: STRING): BOOLEAN
		deferred
		ensure
			((agent (x: STRING): INTEGER do Result := x.count end).item ([a]) = a.count) implies Result
		end

	check_plain: BOOLEAN
		deferred
		ensure
			((agent (x: INTEGER): INTEGER do check x > 0 then Result := 1 end end).item ([0]) = 1) implies Result
		end

	check_false: BOOLEAN
		deferred
		ensure
			((agent (x: detachable STRING): BOOLEAN do check attached x then Result := True end end).item ([Void])) implies Result
		end

	reads_result: BOOLEAN
		deferred
		ensure
			((agent (x: INTEGER): INTEGER do Result := Result + x end).item ([2]) = 2) implies Result
		end

	if_test (a: STRING): BOOLEAN
		deferred
		ensure
			((agent (x: ANY): INTEGER do if attached {STRING} x as s then Result := s.count else Result := -1 end end).item ([a]) >= 0) implies Result
		end

	cond_agent (b: BOOLEAN): BOOLEAN
		deferred
		ensure
			((if b then agent pos else agent neg end).item ([1]) = b) implies Result
		end

	test_agent: BOOLEAN
		deferred
		ensure
			(attached (agent pos) as p and then p (1)) implies Result
		end

	tuple_agent: BOOLEAN
		deferred
		ensure
			(across <<agent pos>> is p all p (1) end) implies Result
		end

	passed_agent: BOOLEAN
		deferred
		ensure
			(app (agent pos) and not app (agent neg)) implies Result
		end

	void_count (l: ARRAYED_LIST [INTEGER]): BOOLEAN
		require
			l.count = 1 and l.first = 0
		deferred
		ensure
			(l.for_all (agent (x: INTEGER): BOOLEAN do Result := 1 // x > 0 end)) implies Result
		end

feature {ANY}

	pos (a: INTEGER): BOOLEAN deferred ensure Result = (a > 0) end
	neg (a: INTEGER): BOOLEAN deferred ensure Result = (a < 0) end
	app (p: PREDICATE [INTEGER]): BOOLEAN deferred ensure Result = p (1) end

end
