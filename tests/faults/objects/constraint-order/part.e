note
	model: a

class PART

feature

	a: INTEGER

	next: detachable PART do end

end
