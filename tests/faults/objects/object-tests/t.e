note
	model: n
deferred class T [G]
feature
	n: INTEGER
	t1 (a: DOG): INTEGER require a /= Void deferred ensure attached {AN} a implies Result = 1 end
	t2 (a: PRIV): INTEGER require a /= Void deferred ensure attached {PRIV} a implies Result = 1 end
	t3 (a: AN): INTEGER require attached {CAT} a; attached {DOG} a deferred ensure Result = 1 end
	t4 (a: AN): INTEGER require attached {FLY} a; attached {DOG} a deferred ensure Result > 1 end
	t5 (a: GB [DOG]): INTEGER require a /= Void deferred ensure attached {GB [AN]} a implies Result = 1 end
	t6 (a: GB [AN]): INTEGER require attached {GB [DOG]} a deferred ensure Result > 1 end
	t7 (a: G): INTEGER require attached {INTEGER} a deferred ensure attached {INTEGER} a as i and then Result = i end
	t8 (a: ANY): INTEGER require attached {G} a; attached {DOG} a deferred ensure Result > 1 end
	t9 (a: detachable ANY): INTEGER require a = Void deferred ensure (attached {detachable DOG} a) implies Result = 1 end
	t10 (a: ANY): INTEGER require attached {like Current} a deferred ensure attached {T [G]} a implies Result = 1 end
	t11 (a: T [G]): INTEGER require a /= Void deferred ensure attached {like Current} a implies Result = 1 end
	t12 (a, b: AN): INTEGER require a /= Void; b /= Void; a.same_type (b); attached {DOG} a deferred ensure attached {DOG} b implies Result = 1 end
	t13 (a, b: AN): INTEGER require a /= Void; attached {DOG} b; a.conforms_to (b) deferred ensure attached {DOG} a implies Result = 1 end
	t14 (a, b: AN): INTEGER require attached {DOG} a; a ~ b deferred ensure attached {DOG} b implies Result = 1 end
	t15 (a: AN): INTEGER require attached {DOG} a deferred ensure attached {DOG} a.twin implies Result = 1 end
	t16 (a: G; b: G): INTEGER require attached {INTEGER} a; attached {STRING} b deferred ensure Result > 1 end
	t17 (a: ANY): INTEGER require attached {BOX} a deferred ensure attached {BOX} a as b and then (b.v >= 0 implies Result = 1) end
	t18 (a: ANY): INTEGER require attached {GB [INTEGER]} a; attached {GB [G]} a deferred ensure Result > 1 end
	t19 (a: AN): INTEGER require a /= Void; a.generating_type = {DOG} deferred ensure attached {DOG} a implies Result = 1 end
	t20 (a: TUPLE [AN]): INTEGER require attached {TUPLE [DOG]} a deferred ensure Result > 1 end
	t21 (a: TUPLE [AN]): INTEGER require a /= Void deferred ensure attached {TUPLE [AN, AN]} a or Result = 1 end
	t22 (a: COMPARABLE): INTEGER require attached {INTEGER} a deferred ensure Result > 1 end
	t23: INTEGER require attached {FLY} Current deferred ensure Result > 1 end
	t24 (a: DOG): INTEGER require a /= Void; a = Current deferred ensure Result > 1 end
	t25 (a: GB [detachable DOG]): INTEGER require a /= Void deferred ensure attached {GB [attached DOG]} a implies Result = 1 end
	t26 (a: GB [ANY]; b: GB [DOG]): INTEGER require a /= Void; a = b deferred ensure Result > 1 end
	t27 (a: G): INTEGER require a /= Void deferred ensure attached {G} a implies Result = 1 end
end
