note model: w
class SHAPE
feature
	w: INTEGER
end
