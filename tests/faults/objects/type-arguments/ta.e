note
	model: n
deferred class TA [G]
feature
	n: INTEGER
	u1 (a: attached GB [detachable BOX]): INTEGER require not attached {GB [attached BOX]} a deferred ensure Result = 1 end
	u2 (a: attached GB [detachable BOX]): INTEGER require attached {GB [attached BOX]} a deferred ensure a.item /= Void implies Result = 1 end
	u3 (a: attached GS): INTEGER require attached {GB [BOOLEAN]} a; a.generating_type = {GS} deferred ensure Result > 1 end
	u4 (a: attached NC): INTEGER deferred ensure attached {BOX} a implies Result = 1 end
	u5 (a: attached BOX): INTEGER require attached {NC} a deferred ensure Result > 1 end
	u6 (a: attached GB [ANY]): INTEGER require attached {GB [INTEGER]} a deferred ensure attached {INTEGER} a.item implies Result = 1 end
	u7 (a: attached ANY): INTEGER require attached {GB [INTEGER]} a as x and then x.item = 1; attached {GB [ANY]} a as y and then y.item = Void deferred ensure Result > 1 end
	u8 (a: attached ANY): INTEGER require attached {EX} a; attached {BOX} a deferred ensure Result > 1 end
	u9 (a: attached ANY): INTEGER require attached {EX} a; a = Current deferred ensure Result > 1 end
	u10 (a, b: attached ANY): INTEGER require attached {EX} a as x and then attached {EX} b as y and then x.x = y.x deferred ensure a = b implies Result = 1 end
	u11 (a, b: attached ANY): INTEGER require attached {BOX} a as x and then attached {BOX} b as y and then x.v /= y.v; a ~ b deferred ensure Result > 1 end
	u12 (a: attached BOX; b: attached ANY): INTEGER require a ~ b deferred ensure attached {BOX} b as y and then (y.v = a.v implies Result = 1) end
	u13 (a: G; b: G): INTEGER require a = Void; attached {INTEGER} b deferred ensure Result > 1 end
	u14 (a: attached ANY; b: attached BOX): INTEGER require not attached {like b} a deferred ensure attached {BOX} a or Result = 1 end
	u15 (a: attached ARRAY [detachable BOX]): INTEGER require not attached {ARRAY [attached BOX]} a deferred ensure Result = 1 end
	u16 (a: detachable BOX): INTEGER require a = Void deferred ensure attached {NONE} a implies Result = 1 end
	u17 (a, b: G): INTEGER require attached a; attached b; not a.same_type (b) deferred ensure Result > 1 end
	u18 (a: attached BOX): INTEGER require attached {G} a deferred ensure Result > 1 end
	u19 (a: attached BOX): INTEGER require not attached {G} a deferred ensure Result > 1 end
	u20 (a: attached ANY; b: attached BOX): INTEGER require a.same_type (b) deferred ensure attached {BOX} a implies Result = 1 end
	u21 (a: attached BOX): INTEGER require a.generating_type = {attached SUB}; not attached {SUB} a deferred ensure Result > 1 end
end
