note model: w
frozen class LEAF
feature
	w: INTEGER
end
