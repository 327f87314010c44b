note model: age
deferred class ANIMAL
feature
	age: INTEGER
end
