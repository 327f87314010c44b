class TALLY feature
n: INTEGER
bump do n := n + 1 ensure n = old n + 1 end
step: INTEGER do n := n + 1; Result := n ensure n = old n + 1; Result = n end
take: INTEGER do n := n + 1; Result := 0 ensure Result = 0 end
via_function: INTEGER do Result := step; Result := 0 ensure Result = 0 end
in_loop: INTEGER do across 1 |..| 3 as k loop bump end ensure Result = 0 end
in_rescue: INTEGER do Result := 0 ensure Result = 0 rescue n := 1; retry end
in_once: INTEGER once n := n + 1 ensure Result = 0 end
in_check (a: detachable ANY): INTEGER do check attached a then n := 4 end ensure Result = 0 end
in_inspect (a: INTEGER): INTEGER do inspect a when 1 then bump else end ensure Result = 0 end
m: INTEGER assign set_m
set_m (v: INTEGER) do m := v ensure m = v end
by_assigner: INTEGER do Current.m := m + 1 ensure Result = 0 end
with_n (v: INTEGER): like Current do n := v; Result := Current ensure n = v; Result = Current end
with_nm (v: INTEGER): like Current do n := v; m := m + 1; Result := Current ensure n = v; Result = Current end
drain (o: TALLY): INTEGER require o /= Current do o.bump ensure o.n = old o.n + 1; Result = 0 end
end
