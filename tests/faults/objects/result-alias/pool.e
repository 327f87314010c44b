note model: c, n
deferred class POOL feature
c: attached CEL
n: INTEGER
touch: attached CEL deferred ensure Result = c; Result.k = old c.k + 1 end
touch2: attached CEL note modify: c__k deferred ensure Result = c; Result.k = old c.k + 1 end
touch3 (a: attached CEL): attached CEL deferred ensure Result = a; Result.k = old a.k + 1 end
next_one: attached CEL deferred ensure Result.k = old c.k + 1 end
get: attached CEL deferred ensure Result = c end
other: attached CEL note binding: reference deferred ensure Result /= c end
fl: like Current deferred ensure Current = Result; Result.n = old n + 1 end
fl2: like Current deferred ensure Result = Current and Result.n = 2 end
fl3: like Current deferred ensure Result = Current; Result.c = old c; Result.c.k = 2 end
via_get deferred ensure get.k = old get.k + 1; c = old c end
via_get2 deferred ensure get.k > 0; c = old c end
roll: INTEGER deferred ensure Result = old n; n /= Result end
ticket: INTEGER deferred ensure Result = old n; n = Result + 1 end
ticket2: INTEGER deferred ensure n = old n + 1; Result = n end
me deferred ensure attached {POOL} Current as p and then p.n = old n + 1 end
end
