note
	model: v, set

deferred class AGENTS

feature

	v: INTEGER
	set: MML_SET [INTEGER]
	hidden: INTEGER
	feature {NONE}
	pos (x: INTEGER): BOOLEAN deferred ensure Result = (x > 0) end
feature
	feature {NONE}
	neg (x: INTEGER): BOOLEAN deferred ensure Result = (x < 0) end
feature
	feature {NONE}
	above (x: INTEGER): BOOLEAN deferred ensure Result = (x > v) end
feature
	feature {NONE}
	less (x, y: INTEGER): BOOLEAN deferred ensure Result = (x < y) end
feature
	feature {NONE}
	guarded (x: INTEGER): BOOLEAN require x > 0 deferred ensure Result end
feature
	feature {NONE}
	tester: PREDICATE [INTEGER] note status: functional do Result := agent pos end
feature
	feature {NONE}
	bound (n: INTEGER): PREDICATE [INTEGER] note status: functional do Result := agent less (?, n) end
feature
	feature {NONE}
	holds (p: PREDICATE [INTEGER]; x: INTEGER): BOOLEAN deferred ensure Result = p.item ([x]) end
feature
	feature {NONE}
	holds2 (p: PREDICATE [INTEGER]; x: INTEGER): BOOLEAN deferred ensure x > 0 implies Result = p.item ([x]); x <= 0 implies Result = p.item ([- x]) end
feature
	feature {NONE}
	pick (b: BOOLEAN): PREDICATE [INTEGER] note status: functional do Result := if b then agent pos else agent neg end end
feature
	feature {NONE}
	checked (p: PREDICATE [INTEGER]; x: INTEGER): BOOLEAN require p /= Void deferred ensure Result = (attached p as q and then q (x)) end
feature
	cond_agent (b: BOOLEAN): INTEGER
		require
			(if b then agent pos else agent neg end).item ([0])
		deferred
		end

	cond_filter (b: BOOLEAN): MML_SET [INTEGER]
		deferred
		ensure
			Result |=| (set | (if b then agent pos else agent neg end))
		end

	cond_forall (b: BOOLEAN): INTEGER
		require
			set [0]; set.for_all (if b then agent pos else agent neg end)
		deferred
		end

	picked (b: BOOLEAN): INTEGER
		require
			pick (b).item ([0])
		deferred
		end

	tuple_agent : INTEGER
		require
			attached [agent pos, 1] as t and then holds (agent pos, 0)
		deferred
		end

	feature {NONE}
	run (t: TUPLE [p: PREDICATE [INTEGER]; x: INTEGER]): BOOLEAN deferred ensure Result = t.p.item ([t.x]) end
feature
	tuple_run : INTEGER
		require
			run ([agent pos, 0])
		deferred
		end

	ot_agent : INTEGER
		require
			attached (agent pos) as p and then p.item ([0])
		deferred
		end

	typed_ot_agent : INTEGER
		require
			attached {PREDICATE [INTEGER]} (agent pos) as p and then p.item ([0])
		deferred
		end

	array_agent : INTEGER
		require
			across << agent pos, agent neg >> as p some p.item.item ([0]) end
		deferred
		end

	twin_agent : INTEGER
		require
			(agent pos).twin.item ([0])
		deferred
		end

	def_agent : INTEGER
		require
			tester.item ([0])
		deferred
		end

	bounds : INTEGER
		require
			bound (3).item ([2]) and not bound (1).item ([2])
		deferred
		end

	two_holds : INTEGER
		require
			holds (agent pos, 1) and not holds (agent neg, 1)
		deferred
		end

	holds_cases (x: INTEGER): INTEGER
		require
			holds2 (agent neg, x)
		deferred
		end

	checked_u : INTEGER
		require
			checked (agent pos, 0)
		deferred
		end

	void_agent : INTEGER
		require
			(agent pos) = Void
		deferred
		end

	same_agent : INTEGER
		require
			(agent pos) = (agent neg)
		deferred
		end

	arg_agent (p: PREDICATE [INTEGER]): INTEGER
		require
			p = agent pos
		deferred
		end

	tilde_agent : INTEGER
		require
			(agent pos) ~ (agent neg)
		deferred
		end

	pre_agent : INTEGER
		require
			set [0]; set.for_all (agent guarded)
		deferred
		end

	open_target (s: MML_SET [MML_SET [INTEGER]]): INTEGER
		require
			s.count = 1; s.for_all (agent {MML_SET [INTEGER]}.is_empty)
		deferred
		end

	second_open : INTEGER
		require
			set [5]; set.for_all (agent less (1, ?))
		deferred
		end

	first_open : INTEGER
		require
			set [5]; set.for_all (agent less (?, 1))
		deferred
		end

	void_target (o: detachable AGENTS): INTEGER
		require
			o = Void; attached o as p and then p.v = 0
		deferred
		end

	closed_undefined : INTEGER
		require
			set.is_empty; set.for_all (agent less (?, set.any_item))
		deferred
		end

	old_filter 
		deferred
		ensure
			v = old v + 1; set |=| old (set | agent above)
		end

	new_filter 
		require
			set [1]; v = 0
		deferred
		ensure
			v = 1; set |=| (old set | agent above); not set [1]
		end

	old_agent 
		require
			set [1]; v = 0
		deferred
		ensure
			v = 1; set |=| (old set | old (agent above)); not set [1]
		end

	old_closed 
		require
			set [1]; v = 2
		deferred
		ensure
			v = 1; set |=| (old set | agent less (?, old v)); set [1]
		end

	hid (x: INTEGER): BOOLEAN
		deferred
		ensure
			Result = set.exists (agent less (?, hidden))
		end

	mapped_abs : MML_SET [INTEGER]
		deferred
		ensure
			Result |=| set.mapped (agent {INTEGER}.abs)
		end

	extra_tuple (p: PREDICATE [INTEGER]): INTEGER
		require
			p.item ([1]) and not p (1)
		deferred
		end

	extremum_abs : INTEGER
		require
			set.count = 2; set [-1]; set [3]; set.extremum (agent (x, y: INTEGER): BOOLEAN  do Result := x.abs >= y.abs end) = 3
		deferred
		end

	nested_inline : INTEGER
		require
			set [1]; set.for_all (agent (x: INTEGER): BOOLEAN  do Result := set.exists (agent (y, z: INTEGER): BOOLEAN  do Result := y > z end (?, x)) end); set.count = 1
		deferred
		end

	opencount_short (p: PREDICATE [INTEGER]): INTEGER
		require
			p.open_count = 0
		deferred
		end

	agent_same_tuple (p: FUNCTION [TUPLE [a: INTEGER], INTEGER]): INTEGER
		require
			p.item ([1]) /= p.item ([2])
		deferred
		end

	same_target (a, b: PREDICATE [INTEGER]): INTEGER
		require
			a.item ([1]) /= b.item ([1])
		deferred
		end

end
