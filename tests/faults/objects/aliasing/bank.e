note
	model: main, spare

deferred class BANK

feature

	main: ACC

	spare: detachable ACC

	move (a, b: ACC)
		require a.bal > 0
		deferred
		ensure a.bal = old a.bal - 1; b.bal = old b.bal + 1
		end

	move_ok (a, b: ACC)
		require a.bal > 0; a /= b
		deferred
		ensure a.bal = old a.bal - 1; b.bal = old b.bal + 1
		end

	mixed (a: ACC; s: SAV)
		deferred
		ensure a.bal = 20; s.bal = 30
		end

	mixed_inv (a: ACC; s: SAV)
		require a = s
		deferred
		ensure a.bal = 0
		end

	tested (a: ACC)
		require attached {SAV} a
		deferred
		ensure a.bal = 0
		end

	any_view (z: ANY)
		require attached {ACC} z
		deferred
		ensure attached {ACC} z as a and then a.bal = 5
		end

	any_open (z: ANY)
		require attached {ACC} z
		deferred
		ensure attached {ACC} z as a and then a.bal > 5
		end

	swap
		require attached spare
		deferred
		ensure main = old spare; spare = old main
		end

	repoint (a: ACC)
		deferred
		ensure main = a; main.bal = old main.bal
		end

	old_target (a: ACC)
		require a /= main
		deferred
		ensure main = a; (old main).bal = 0
		end

	old_open (a: ACC)
		require a /= main
		deferred
		ensure main = a; (old main).bal > 0
		end

	conditional (a, b: ACC; f: BOOLEAN)
		deferred
		ensure (if f then a else b end).bal = 3
		end

	conditional_open (a, b: ACC; f: BOOLEAN)
		deferred
		ensure (if f then a else b end).bal > 3
		end

	opt_set (a: detachable ACC)
		deferred
		ensure attached a as x implies x.bal = 1
		end

	opt_read (a: detachable ACC)
		deferred
		ensure attached a as x implies x.bal >= old main.bal
		end

	all_zero (l: ARRAY [ACC])
		deferred
		ensure across l as k all k.item.bal > 0 end
		end

	tuple_set (t: TUPLE [a: ACC])
		deferred
		ensure t.a.bal > 0
		end

	cell_set (k: CELL [ACC])
		deferred
		ensure k.item.bal > 0
		end

	fresh_acc: ACC
		deferred
		ensure Result.bal = 0; Result /= main
		end

	wrong_acc: ACC
		deferred
		ensure Result = main; Result.bal = 0
		end

	down: SAV
		require attached {SAV} main
		deferred
		ensure Result = main
		end

	up (s: SAV): ACC
		deferred
		ensure Result = s; Result.bal >= 10
		end

	twin_bal (s: SAV; a: ACC): INTEGER
		deferred
		ensure (a ~ s implies a.bal >= 10) implies Result = 0
		end

	nested_alias (a: CELL [ACC]; b: CELL [SAV]): INTEGER
		deferred
		ensure (a /= b) implies Result = 0
		end

	nested_alias2 (a: CELL [ACC]; b: CELL [SAV]): INTEGER
		deferred
		ensure (a = b implies a.item.bal >= 10) implies Result = 0
		end

	cov_set (a: CELL [ACC]; b: CELL [SAV]; s, t: SAV)
		require a = b; s /= t
		deferred
		ensure a.item = s; b.item = t
		end

end
