note model: balance, debt
deferred class ACCOUNT
feature
	balance, debt: INTEGER
invariant
	balance >= 0
end
