note
	model: bal

class ACC

feature

	bal: INTEGER

invariant
	bal >= 0

end
