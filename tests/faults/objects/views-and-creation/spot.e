note model: x
expanded class SPOT
feature
	x: INTEGER
	secret: INTEGER
end
