note
	model: v, cap
class PURSE
feature
	v: INTEGER
	cap: INTEGER
	room: INTEGER do ensure Result = cap - v end
invariant
	0 <= v; v <= cap
end
