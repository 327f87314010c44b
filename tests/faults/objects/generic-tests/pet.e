note
	model: age

class PET

feature

	age: INTEGER

end
