note
	model: level

deferred class AGENT_VALUES

feature

	level: INTEGER

	chosen (b: BOOLEAN): INTEGER
		deferred
		ensure
			fact: ((if b then agent pos else agent neg end).item ([1]) = b) implies Result = 0
		end

	chosen_all (b: BOOLEAN): INTEGER
		deferred
		ensure
			fact: (not (0 |..| 0).for_all (if b then agent pos else agent neg end)) implies Result = 0
		end

	or_default (p: detachable PREDICATE [INTEGER]): INTEGER
		require
			p = Void
		deferred
		ensure
			fact: (holds (if attached p as q then q else agent pos end, 1)) implies Result = 0
		end

	in_tuple: INTEGER
		deferred
		ensure
			fact: (attached [agent pos, 1] as t and then attached {PREDICATE [INTEGER]} t [1] as p and then p.item ([1])) implies Result = 0
		end

	in_array: INTEGER
		deferred
		ensure
			fact: (across <<agent pos, agent above (?, 0)>> is p all p.item ([1]) end) implies Result = 0
		end

	in_test: INTEGER
		deferred
		ensure
			fact: (attached (agent pos) as p and then p.item ([1])) implies Result = 0
		end

	in_typed_test: INTEGER
		deferred
		ensure
			fact: (attached {PREDICATE [INTEGER]} (agent pos) as p and then p.item ([1])) implies Result = 0
		end

	passed: INTEGER
		deferred
		ensure
			fact: (holds (agent pos, 1) and not holds (agent neg, 1)) implies Result = 0
		end

	closed_first (i: INTEGER): INTEGER
		deferred
		ensure
			fact: (holds (agent above (i, ?), 3) = (i > 3)) implies Result = 0
		end

	closed_real: INTEGER
		deferred
		ensure
			fact: ((agent half (1, ?)).item ([0]) = 0.5) implies Result = 0
		end

	closed_string: INTEGER
		deferred
		ensure
			fact: (holds (agent wide ("a", ?), 1)) implies Result = 0
		end

	open_target (s: STRING): INTEGER
		require
			s /= Void
		deferred
		ensure
			fact: ((agent {STRING}.count).item ([s]) = s.count) implies Result = 0
		end

	in_loop: INTEGER
		deferred
		ensure
			fact: (across 1 |..| 2 is i all holds (agent above (i, ?), 1) = (i = 2) end) implies Result = 0
		end

	in_loop_false: INTEGER
		deferred
		ensure
			fact: (across 1 |..| 2 is i all holds (agent above (i, ?), 1) end) implies Result = 0
		end

	valid_ops: INTEGER
		deferred
		ensure
			fact: ((agent pos).valid_operands ([1])) implies Result = 0
		end

	same_agent (p: PREDICATE [INTEGER]; f: FUNCTION [INTEGER, BOOLEAN]): INTEGER
		require
			p /= Void and p = f
		deferred
		ensure
			fact: (p.item ([1]) = f.item ([1])) implies Result = 0
		end

	same_agent_any (p: FUNCTION [INTEGER, ANY]; f: FUNCTION [INTEGER, STRING]): INTEGER
		require
			p /= Void and p = f
		deferred
		ensure
			fact: (p.item ([1]) = f.item ([1])) implies Result = 0
		end

	same_agent_boxed (p: FUNCTION [INTEGER, ANY]; f: FUNCTION [INTEGER, INTEGER]): INTEGER
		require
			p /= Void and p = f
		deferred
		ensure
			fact: (p.item ([1]) = f.item ([1])) implies Result = 0
		end

	twin_agent (p: PREDICATE [INTEGER]): INTEGER
		require
			p /= Void
		deferred
		ensure
			fact: (p.twin.item ([1]) = p.item ([1])) implies Result = 0
		end

	new_agent (p: PREDICATE [INTEGER]): INTEGER
		deferred
		ensure
			fact: (p /= agent pos) implies Result = 0
		end

	two_agents: INTEGER
		deferred
		ensure
			fact: ((agent pos) /= (agent pos)) implies Result = 0
		end

	agent_attached: INTEGER
		deferred
		ensure
			fact: ((agent pos) /= Void) implies Result = 0
		end

	paren_call (f: FUNCTION [INTEGER, INTEGER, INTEGER]): INTEGER
		require
			f /= Void
		deferred
		ensure
			fact: (f (1, 2) = f.item ([1, 2])) implies Result = 0
		end

	tuple_operand: INTEGER
		deferred
		ensure
			fact: ((agent first_of).item ([[4]]) = 4) implies Result = 0
		end

	nested: INTEGER
		deferred
		ensure
			fact: ((1 |..| 2).for_all (agent (i: INTEGER): BOOLEAN do Result := (0 |..| 1).exists (agent above (i, ?)) end)) implies Result = 0
		end

	two_strings (p: PREDICATE [STRING]; s, t: STRING): INTEGER
		require
			p /= Void and s /= Void and s ~ t
		deferred
		ensure
			fact: (p (s) = p (t)) implies Result = 0
		end

	two_sizes (p: PREDICATE [READABLE_STRING_GENERAL]): INTEGER
		require
			p /= Void
		deferred
		ensure
			fact: (p.item (["a"]) = p.item ([{STRING_32} "a"])) implies Result = 0
		end

	two_sizes_any (p: FUNCTION [READABLE_STRING_GENERAL, INTEGER]; s: STRING): INTEGER
		require
			p /= Void and s /= Void
		deferred
		ensure
			fact: (p.item ([s.twin]) = p.item ([s.as_string_32])) implies Result = 0
		end

	two_int_sizes (p: PREDICATE [ANY, ANY]): INTEGER
		require
			p /= Void
		deferred
		ensure
			fact: (p.item ([1, 1]) = p.item ([{INTEGER_64} 1, 1])) implies Result = 0
		end

	target_of: INTEGER
		deferred
		ensure
			fact: ((agent pos).target = Current) implies Result = 0
		end

	inspect_agent (i: INTEGER): INTEGER
		deferred
		ensure
			fact: (not holds (inspect i when 1 then agent pos else agent neg end, 0)) implies Result = 0
		end

feature {NONE}

	pos (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (i > 0)
		end

	neg (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (i < 0)
		end

	holds (p: PREDICATE [INTEGER]; i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (p.item ([i]))
		end

	above (a, b: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (a > b)
		end

	half (x: REAL_64; y: INTEGER): REAL_64
		deferred
		ensure
			Result = (x / 2 + y)
		end

	wide (s: STRING_32; i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (s.is_string_32)
		end

	first_of (t: TUPLE [a: INTEGER]): INTEGER
		deferred
		ensure
			Result = (t.a)
		end

	is_tuple (x: ANY): BOOLEAN
		deferred
		ensure
			Result = (attached {TUPLE [INTEGER]} x)
		end


end
