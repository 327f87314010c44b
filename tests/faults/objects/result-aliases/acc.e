note
	model: bal

class ACC

feature

	bal: INTEGER

end
