note
	model: age, tricks
class HOUND inherit BEAST
feature
	tricks: INTEGER
invariant
	age >= 2; tricks >= 0
end
