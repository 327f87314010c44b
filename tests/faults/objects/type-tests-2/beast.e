note
	model: age
class BEAST
feature
	age: INTEGER
invariant
	age >= 0
end
