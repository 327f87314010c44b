note model: level
deferred class PROBE [G -> SHAPE rename w as width end]
feature
	level: INTEGER
	renamed (g: G): INTEGER deferred ensure Result = g.width end
	spot_void (s: detachable SPOT): INTEGER deferred ensure attached s implies Result = 1 end
	spot_secret (s: SPOT): INTEGER deferred ensure Result = s.secret end
	heir_equal (a, b: SHAPE): INTEGER require a ~ b deferred ensure a.w = b.w implies Result = 1 end
	labels (a, b: SHAPE; l, m: LABEL): INTEGER require a = l; b = m; a ~ b; l.w /= m.w deferred ensure Result = 1 end
	stamp (t: TALLY) deferred ensure t.n = old t.n + 1; level = (create {TICKET}.make (t)).id end
	knots: INTEGER deferred ensure (create {KNOT}.make).me /= (create {KNOT}.make).me implies Result = 1 end
	shapes (a: ARRAY [SHAPE]): INTEGER require not a.object_comparison deferred ensure not a.has (create {SHAPE}) implies Result = 1 end
	pairs (s: SHAPE): INTEGER deferred ensure (<<s.twin>>) [1].w = s.w implies Result = 1 end
	two_twins (s: SHAPE): INTEGER deferred ensure (<<s.twin>>) [1] /= (<<s.twin>>) [1] implies Result = 1 end
	conform (s: SHAPE; l: LABEL): INTEGER require s.same_type (l) deferred ensure attached {LABEL} s implies Result = 1 end
	conforms (s: SHAPE): INTEGER deferred ensure s.conforms_to (s) implies Result = 1 end
	deep (s: SHAPE): INTEGER deferred ensure s.is_deep_equal (s.deep_twin) implies Result = 1 end
	boxed_same (x: ANY): INTEGER require attached {INTEGER} x as i and then i = 1 deferred ensure x ~ 1 implies Result = 1 end
	boxed_twin (x: ANY): INTEGER require attached {INTEGER} x deferred ensure x.twin /= x implies Result = 1 end
	old_local (s: SHAPE) deferred ensure attached old s.twin as t and then s.w = t.w + 1 end
end
