note
	model: v

deferred class AGENT_FORMS 

feature

	v: INTEGER

	open_target: BOOLEAN
		deferred
		ensure
			((agent {INTEGER}.max (3)).item ([1]) = 3) implies Result
		end

	open_mid: BOOLEAN
		deferred
		ensure
			((agent sub (?, 1)).item ([5]) = 4 and (agent sub (1, ?)) (5) = -4) implies Result
		end

	extra_args: BOOLEAN
		deferred
		ensure
			((agent sub (?, 1)).item ([5, 9]) = 4) implies Result
		end

	inline_default: BOOLEAN
		deferred
		ensure
			((agent (x: INTEGER): INTEGER do if x > 0 then Result := 1 end end).item ([0]) = 0) implies Result
		end

	inline_twice: BOOLEAN
		deferred
		ensure
			((agent (x: INTEGER): INTEGER do Result := x; Result := Result + 1 end).item ([1]) = 2) implies Result
		end

	inline_local: BOOLEAN
		deferred
		ensure
			((agent (x: INTEGER): INTEGER local t: INTEGER do t := t + x; Result := t * 2 end).item ([2]) = 4) implies Result
		end

	inline_check: BOOLEAN
		deferred
		ensure
			((agent (x: INTEGER): INTEGER do check x > 0 then Result := 1 end end).item ([0]) = 1) implies Result
		end

	inline_dead: BOOLEAN
		deferred
		ensure
			((agent (x: INTEGER): INTEGER do Result := 1 // x; Result := 1 end).item ([0]) = 1) implies Result
		end

	closed_undefined (a: INTEGER): BOOLEAN
		require
			a = 0
		deferred
		ensure
			((1 |..| 0).for_all (agent (x, y: INTEGER): BOOLEAN do Result := x > y end (?, 1 // a))) implies Result
		end

	agent_new: BOOLEAN
		deferred
		ensure
			((agent sub) /= (agent sub)) implies Result
		end

	open_count: BOOLEAN
		deferred
		ensure
			((agent sub (?, 1)).open_count = 1) implies Result
		end

	paren_same (f: FUNCTION [INTEGER, INTEGER]): BOOLEAN
		require
			f.precondition ([1])
		deferred
		ensure
			(f (1) = f.item ([1]) and f.item (1) = f (1)) implies Result
		end

	two_agents (f, g: FUNCTION [INTEGER, INTEGER]): BOOLEAN
		deferred
		ensure
			(f (1) = g (1)) implies Result
		end

	same_agents (f, g: FUNCTION [INTEGER, INTEGER]): BOOLEAN
		require
			f = g
		deferred
		ensure
			(f (1) = g (1)) implies Result
		end

	same_views (f: PREDICATE [INTEGER]; g: FUNCTION [INTEGER, BOOLEAN]): BOOLEAN
		require
			f = g
		deferred
		ensure
			(f (1) = g (1)) implies Result
		end

	tuple_var (f: FUNCTION [INTEGER, INTEGER, INTEGER]; t: TUPLE [a, b: INTEGER]): BOOLEAN
		deferred
		ensure
			(f.item (t) = f.item ([t.a, t.b])) implies Result
		end

	agent_pre: BOOLEAN
		deferred
		ensure
			((agent sub).valid_operands ([1, 2])) implies Result
		end

	agent_strings (f: FUNCTION [STRING, INTEGER]; a, b: STRING): BOOLEAN
		require
			a ~ b
		deferred
		ensure
			(f (a) = f (b)) implies Result
		end

	agent_ignored (f: FUNCTION [INTEGER, INTEGER]): BOOLEAN
		deferred
		ensure
			(f.item ([1, 2]) = f.item ([1, 3])) implies Result
		end

	agent_widen (f: FUNCTION [ANY, INTEGER]; a: INTEGER; o: ANY): BOOLEAN
		require
			attached {INTEGER} o as i and then i = a
		deferred
		ensure
			(f.item ([a]) = f.item ([i_of (a)])) implies Result
		end

feature {ANY}

	sub (a, b: INTEGER): INTEGER deferred ensure Result = a - b end
	i_of (a: INTEGER): INTEGER deferred ensure Result = a end

end
