note
	model: v
class BOX create make
feature
	v: INTEGER
	make (n: INTEGER) do ensure v = n end
	plus (k: INTEGER): INTEGER do ensure Result = v + k end
invariant
	v >= 0
end
