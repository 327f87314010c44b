note
	model: w
deferred class GHOST

feature
	w: INTEGER
end
