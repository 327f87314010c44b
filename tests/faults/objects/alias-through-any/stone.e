note model: w
frozen class STONE
feature
	w: INTEGER
end
