expanded class EX
feature
	x: INTEGER
end
