note
	model: w
deferred class SHAPE

feature
	w: INTEGER
end
