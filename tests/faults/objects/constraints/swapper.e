note model: level
deferred class SWAPPER [G -> ACCOUNT rename balance as debt, debt as balance end]
feature
	level: INTEGER
	sign (g: G): INTEGER deferred ensure g.balance >= 0 implies Result = 1 end
end
