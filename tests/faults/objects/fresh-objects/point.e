note model: x
class POINT
create make
feature
	x: INTEGER
	make (n: INTEGER) do x := n ensure x = n end
	is_me (p: POINT): BOOLEAN do Result := p = Current ensure Result = (p = Current) end
end
