note
	model: n

deferred class BOX

feature

	n: INTEGER

end
