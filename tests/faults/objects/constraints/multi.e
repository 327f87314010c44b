note model: level
deferred class MULTI [G -> {ACCOUNT, TAGGED}, H -> G]
feature
	level: INTEGER
	both (g: G) deferred ensure g.balance = 1; g.tag = 2 end
	clash (g: G; a: ACCOUNT) deferred ensure g.balance = 1; a.balance = 2 end
	chain (g: G; h: H) deferred ensure g.tag = 1; h.tag = 2 end
	equal_ones (g, k: G): INTEGER require g ~ k deferred ensure g.balance = k.balance implies Result = 1 end
	made (n: INTEGER; g: G): G deferred ensure Result.balance = 1; Result.debt = 1 end
end
