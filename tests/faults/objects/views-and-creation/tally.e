note model: n
class TALLY
feature
	n: INTEGER
	step do n := n + 1 ensure n = old n + 1 end
	next: INTEGER do n := n + 1; Result := n ensure n = old n + 1; Result = n end
end
