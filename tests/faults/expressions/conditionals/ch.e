note
	model: n
deferred class CH
feature
	n: INTEGER
feature
	h1 (b: BOOLEAN; s: STRING): INTEGER
		deferred
		ensure ((if b then "a" else "b" end) /= s) implies Result = 0
		end

	h2 (b: BOOLEAN; s: STRING): INTEGER
		deferred
		ensure ((if b then "a" else "bb" end).count <= 2) implies Result = 0
		end

	h3 (b: BOOLEAN; x: INTEGER): INTEGER
		deferred
		ensure ((if b then agent x.max else agent x.min end).item ([x]) = x) implies Result = 0
		end

	h4 (b: BOOLEAN; s: ARRAY [INTEGER]): INTEGER
		deferred
		ensure ((if b then <<1>> else <<1, 2>> end) /= s) implies Result = 0
		end

	h5 (b: BOOLEAN; s: ARRAY [INTEGER]): INTEGER
		deferred
		ensure ((if b then <<1>> else <<1, 2>> end).count <= 2) implies Result = 0
		end

	h6 (b: BOOLEAN; s: ARRAY [INTEGER]): INTEGER
		deferred
		ensure ((if b then s.twin else s end).count = s.count) implies Result = 0
		end

	h7 (b: BOOLEAN; s: ARRAY [INTEGER]): INTEGER
		require b
		deferred
		ensure ((if b then s.twin else s end) /= s) implies Result = 0
		end

	h8 (x: INTEGER): INTEGER
		deferred
		ensure (across <<agent x.max, agent x.min>> is f all f.item ([x]) = x end) implies Result = 0
		end

	h9 (x: INTEGER): INTEGER
		deferred
		ensure (attached (agent x.max) as f and then f.item ([x]) = x) implies Result = 0
		end

	h10 (s: STRING): INTEGER
		deferred
		ensure (across <<"a", "b">> is t all t /= s and t.count = 1 end) implies Result = 0
		end

	h11 (s: STRING): INTEGER
		require s.same_string ("a")
		deferred
		ensure (across <<"a", "b">> is t some t ~ s end) implies Result = 0
		end

	h12 (s: STRING): INTEGER
		deferred
		ensure (not (<<"a", "b">>).has (s)) implies Result = 0
		end

	h13 (b: BOOLEAN; x: INTEGER; y: INTEGER_64): INTEGER
		require y = 5 and x = 5
		deferred
		ensure ((if b then x else y end) = 5) implies Result = 0
		end

	h14 (x: INTEGER; y: ANY): INTEGER
		require attached {BOOLEAN} y
		deferred
		ensure (x /~ y) implies Result = 0
		end

	h15 (x: ANY; y: ANY): INTEGER
		require x.same_type (y) and attached {INTEGER} x
		deferred
		ensure (attached {INTEGER} y) implies Result = 0
		end

	h16 (x: ANY; y: ANY): INTEGER
		require x.conforms_to (y) and attached {COMPARABLE} y
		deferred
		ensure (attached {COMPARABLE} x) implies Result = 0
		end

	h17 (x: ANY): INTEGER
		require x.generating_type = {INTEGER}
		deferred
		ensure (attached {INTEGER} x) implies Result = 0
		end

	h18 (x, y: ANY): INTEGER
		require attached {BOOLEAN} x as a and then a and then attached {BOOLEAN} y as b and then b
		deferred
		ensure (x = y) implies Result = 0
		end

	h19 (x: COMPARABLE): INTEGER
		deferred
		ensure (not attached {BOOLEAN} x) implies Result = 0
		end

	h20 (x: ANY): INTEGER
		require attached {READABLE_STRING_8} x
		deferred
		ensure (not attached {READABLE_STRING_32} x) implies Result = 0
		end

	h21 (x: ANY): INTEGER
		require attached {NUMERIC} x
		deferred
		ensure (not attached {STRING} x) implies Result = 0
		end

	h22 (x: LIST [INTEGER]): INTEGER
		deferred
		ensure (not attached {INTEGER} x) implies Result = 0
		end

	h23 (x: ANY): INTEGER
		require attached {ARRAY [INTEGER]} x
		deferred
		ensure (attached {ARRAY [ANY]} x) implies Result = 0
		end

	h24 (f: FUNCTION [INTEGER, INTEGER]): INTEGER
		deferred
		ensure (not attached {INTEGER} f and not attached {STRING} f) implies Result = 0
		end

	h25 (f: PREDICATE [INTEGER]): INTEGER
		deferred
		ensure (attached {ROUTINE} f) implies Result = 0
		end

	h26 (x: INTEGER): INTEGER
		deferred
		ensure ((agent x.max).valid_operands ([1])) implies Result = 0
		end

	h27 (x: INTEGER): INTEGER
		deferred
		ensure (across 1 |..| 2 is i all across 1 |..| 2 is j all (i = j) = (<<i>> ~ <<j>>) end end) implies Result = 0
		end

	h28 (s: STRING): INTEGER
		require s.count = 2
		deferred
		ensure (across 1 |..| 2 is i all s.substring (1, i).count = i end) implies Result = 0
		end

	h29 (s: STRING): INTEGER
		require s.count = 2
		deferred
		ensure (across 1 |..| 2 is i all across 1 |..| 2 is j all s.substring (1, i) ~ s.substring (1, j) end end) implies Result = 0
		end

	h30 (x: INTEGER): INTEGER
		deferred
		ensure ((create {CELL [INTEGER]}.put (x)).item = x) implies Result = 0
		end

	h31 : INTEGER
		deferred
		ensure (across 1 |..| 2 is i all (create {CELL [INTEGER]}.put (i)).item = i end) implies Result = 0
		end

	h32 (b: BOOLEAN): INTEGER
		deferred
		ensure ((if b then <<1>> else <<1>> end) = (if b then <<1>> else <<1>> end)) implies Result = 0
		end

	h33 (b: BOOLEAN): INTEGER
		deferred
		ensure ((if b then "a" else "b" end) = (if b then "a" else "b" end)) implies Result = 0
		end

	k1 (b: BOOLEAN) deferred ensure n = (if b then old twin else old twin end).n + 1 end

	k2 (b: BOOLEAN) deferred ensure n = (old (if b then twin else twin end)).n + 1 end

	k3 deferred ensure attached old twin as t and then n = t.n + 1 end

	k4 deferred ensure n = (agent (o: CH): INTEGER do Result := o.n + 1 end).item ([old twin]) end

	peer (o: CH): INTEGER deferred ensure Result = o.n + 1 end

	k5 deferred ensure n = peer (old twin) end

	k6 deferred ensure n = (old twin).peer (old twin) end

	k7 deferred ensure across <<old twin>> is t all n = t.n + 1 end end

	k8 deferred ensure n = (agent (old twin).peer).item ([old twin]) end

	label (b: BOOLEAN): STRING deferred ensure Result ~ (if b then "yes" else "no" end) end

	app (f: FUNCTION [INTEGER, INTEGER]; x: INTEGER): INTEGER deferred ensure Result = f (x) end

	k9 deferred ensure n = app (agent (i: INTEGER): INTEGER do Result := i + 1 end, old n) end

	k10 (b: BOOLEAN) deferred ensure n = (if b then agent (3).max else agent (3).min end).item ([old n]) end


end
