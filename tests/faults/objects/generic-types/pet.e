note
	model: age
class PET

feature
	age: INTEGER
invariant
	age >= 0
end
