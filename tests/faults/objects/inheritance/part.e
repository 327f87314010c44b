note
	model: a

class PART

feature

	a: INTEGER

end
