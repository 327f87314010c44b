note
	model: v
class BOX
feature
	v: INTEGER
	set (x: INTEGER) do v := x ensure v = x end
invariant
	v >= 0
end
