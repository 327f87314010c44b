note
	model: n, m
class BASE
feature
	n: INTEGER
	step: INTEGER do n := n + 1 ensure Result = 1 end
	hook do end
	templ: INTEGER do hook ensure Result = 1 end
	setn (k: INTEGER) do n := k ensure n = k end
	m: INTEGER assign setm
	setm (k: INTEGER) do m := k ensure m = k end
	viaassign: INTEGER do Current.m := 4 ensure Result = 1 end
	viafun: INTEGER do Result := step ensure Result = 1 end
	inloop: INTEGER do across 1 |..| 3 as i loop n := n + i.item end ensure Result = 1 end
	inresc: INTEGER do Result := 1 ensure Result = 1 rescue n := 3; retry end
	ininsp (k: INTEGER): INTEGER do inspect k when 1 then n := 2 else end ensure Result = 1 end
	incheck (k: detachable BOX): INTEGER do check attached k as x then n := x.v end ensure Result = 1 end
	other (o: attached BASE): INTEGER require o /= Current do o.setn (1) ensure Result = 1; o.n = 1 end
	restore: INTEGER local k: INTEGER do k := n; n := 0; n := k ensure Result = 1 end
	fake: INTEGER local k: INTEGER do k := n; k := k + 1; n := k ensure Result = 1 end
	fake2: INTEGER local k: INTEGER do k := n; n := k; n := n + 1 ensure Result = 1 end
	swap: INTEGER local k: INTEGER do k := n; n := m; m := k ensure Result = 1 end
	pop: INTEGER do Result := n; n := 0 ensure Result = 1 end
	cond (c: BOOLEAN): INTEGER local k: INTEGER do k := n; n := n + 1; if c then n := k end ensure Result = 1 end
	late: INTEGER local k: INTEGER do n := n + 1; k := n; n := 0; n := k ensure Result = 1 end
	bump do n := n + 1 ensure n = old n + 1 end
	after: INTEGER local k: INTEGER do k := n; n := 0; n := k; bump ensure Result = 1 end
	branch (c: BOOLEAN): INTEGER local k: INTEGER do k := n; if c then n := n + 1 else n := k end ensure Result = 1 end
	count_up: INTEGER local k: INTEGER do from k := n until k >= 10 loop k := k + 1 end; n := k ensure Result = 1 end
end
