note model: z
deferred class VUSE feature
z: INTEGER
both (a: attached VA; b: attached VB) require a = b deferred ensure a.k = 0 end
both2 (a: attached VA; b: attached VB) deferred ensure a.k = 1; b.k = 2 end
both3 (a: attached VA; b: attached VB): INTEGER require a = b; a.k <= 0 deferred ensure Result = 0 end
boxes (a: attached VBOX [VA]; b: attached VBOX [VB]; x: attached VB) deferred ensure a.item = Void; b.item = x end
boxes2 (a: attached VBOX [ANY]; b: attached VBOX [INTEGER]): INTEGER require a = b; b.item = 3 deferred ensure Result = 0 end
ty (a: attached VA; b: attached VB): INTEGER require a.same_type (b); a.k <= 0 deferred ensure Result = 0 end
ty2 (a: attached VA): INTEGER require attached {VB} a; a.k <= 0 deferred ensure Result = 0 end
ty3 (a: attached VA) require attached {VB} a deferred ensure a.k = 0 end
eq (a, b: attached VA): BOOLEAN require a.k = b.k deferred ensure Result = (a ~ b) end
eq2 (a: attached VA; b: attached VB): INTEGER require a ~ b deferred ensure Result = a.k - b.k; Result = 0 end
qa (b: attached VB; v: like b.j): like {VB}.k deferred ensure Result = b.j + v - v end
end
