note model: x
class POSITIVE
create make
feature
	x: INTEGER
feature {NONE}
	make (n: INTEGER) do x := n ensure x = n end
invariant
	x > 0
end
