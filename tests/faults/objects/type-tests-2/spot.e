expanded class SPOT
feature
	x: INTEGER
end
