note
	model: n, pet
class VET
feature
	n: INTEGER
	pet: detachable BEAST
	t1 (b: BEAST): BOOLEAN
		require attached {HOUND} b
		do
		ensure Result or b.age < 2
		end
	t2 (b: BEAST)
		require attached {HOUND} b; attached {TABBY} b
		do
		ensure n = 1
		end
	t3 (b: TABBY)
		require attached {NAMED} b
		do
		ensure n = 1
		end
	t4 (b: HOUND)
		require attached {NAMED} b
		do
		ensure n > 1
		end
	t5 (a, b: BEAST)
		require a.same_type (b); attached {HOUND} a; not attached {HOUND} b
		do
		ensure n > 1
		end
	t6 (a, b: BEAST)
		require a.conforms_to (b); attached {HOUND} b; not attached {HOUND} a
		do
		ensure n > 1
		end
	t7 (a, b: BEAST)
		require a.conforms_to (b); attached {HOUND} a; not attached {HOUND} b
		do
		ensure n > 1
		end
	t8 (a, b: BEAST)
		require a ~ b; attached {HOUND} a; not attached {HOUND} b
		do
		ensure n > 1
		end
	t9 (a: ANY)
		require attached {CRATE [HOUND]} a; not attached {CRATE [BEAST]} a
		do
		ensure n > 1
		end
	t10 (a: ANY)
		require attached {CRATE [INTEGER]} a; attached {CRATE [BOOLEAN]} a
		do
		ensure n > 1
		end
	t11 (a: CRATE [BEAST])
		require attached {CRATE [HOUND]} a
		do
		ensure n > 1
		end
	t12 (a: CRATE [BEAST])
		require attached {CRATE [HOUND]} a; attached a.item as x and then not attached {HOUND} x
		do
		ensure n > 1
		end
	t13 (a: BEAST)
		require attached {HOUND} a; not attached {HOUND} a.twin
		do
		ensure n > 1
		end
	t14 (a: BEAST)
		require attached {HOUND} create {BEAST}
		do
		ensure n > 1
		end
	t15 (a: BEAST)
		require a.generating_type = {BEAST}; attached {HOUND} a
		do
		ensure n > 1
		end
	t16 (a, b: BEAST)
		require a.generating_type = b.generating_type; not a.same_type (b)
		do
		ensure n > 1
		end
	t17 (a: detachable ANY)
		require a = Void; attached {detachable BEAST} a
		do
		ensure n > 1
		end
	t18 (a: ANY)
		require attached {SPOT} a; attached {BEAST} a
		do
		ensure n > 1
		end
	t19 (a, b: TABBY)
		require not a.same_type (b)
		do
		ensure n > 1
		end
	t20 (a, b, d: BEAST)
		require a.conforms_to (b); b.conforms_to (d); not a.conforms_to (d)
		do
		ensure n > 1
		end
	t21 (a: ANY)
		do
		ensure attached {HOUND} a as h implies n = h.tricks - h.tricks; not attached {HOUND} a implies n = 0
		end
	t22 (a: ANY)
		require attached {INTEGER} a; not attached {COMPARABLE} a
		do
		ensure n > 1
		end
	t23 (a: ANY; b: BEAST)
		require a = b; not attached {BEAST} a
		do
		ensure n > 1
		end
	t24 (a: ANY)
		require a = Current; attached {INTEGER} a
		do
		ensure n > 1
		end
	t25 (a: HOUND)
		do
		ensure a.age = 1
		end
	t26 (a: BEAST)
		require attached {HOUND} a
		do
		ensure a.age = 1
		end
	t27 (a: BEAST)
		require a.generating_type = {BEAST}
		do
		ensure a.age = 1
		end
	t28 (a: ARRAYED_LIST [BEAST])
		require a.count = 1; attached {HOUND} a [1]; across a as e all not attached {HOUND} e.item end
		do
		ensure n > 1
		end
	t29 (a: BEAST): detachable HOUND
		do
		ensure attached {HOUND} a implies Result = a; not attached {HOUND} a implies Result = Void
		end
	t30 (a: BEAST): HOUND
		do
		ensure Result = a
		end
	t31 (a: BEAST): BEAST
		do
		ensure Result.same_type (a); Result /= a
		end
	t32 (a: BEAST)
		require attached {HOUND} a as h and then attached {HOUND} a.twin as g and then g.tricks /= h.tricks
		do
		ensure n > 1
		end
	t33 (a, b: BEAST)
		require a ~ b; attached {HOUND} a as h and then attached {HOUND} b as g and then g.tricks /= h.tricks
		do
		ensure n > 1
		end
	t34 (a, b: BEAST)
		require a.same_type (b); a.age = b.age; attached {HOUND} a; a /~ b
		do
		ensure n > 1
		end
	t35 (a: detachable BEAST)
		require attached {NONE} a
		do
		ensure n > 1
		end
	t36 (a: ANY)
		require attached {TUPLE [INTEGER, INTEGER]} a; not attached {TUPLE [INTEGER]} a
		do
		ensure n > 1
		end
	t37 (a: BEAST)
		require attached {like pet} a = False
		do
		ensure n > 1
		end
	t38 (a: ANY)
		require attached {ARRAY [INTEGER]} a; not attached {ITERABLE [INTEGER]} a
		do
		ensure n > 1
		end
	t39 (a, b: ANY)
		require attached {SPOT} a as p and then attached {SPOT} b as q and then p.x = q.x; a /= b
		do
		ensure n > 1
		end
	t40 (a: BEAST)
		require ({HOUND} / a) /= Void; not attached {HOUND} a
		do
		ensure n > 1
		end
end
