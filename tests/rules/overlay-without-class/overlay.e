note
	model: n

deferred class NOBODY

feature

	n: INTEGER

end
