note
	model: n
class NODE
feature
	n: INTEGER
	item: detachable BOX
	a1 (o: attached BOX): INTEGER require not attached {like item} o do ensure Result = 1 end
	a2 (o: attached like Current): INTEGER require not same_type (o) do ensure Result = 1 end
	a3 (o: attached NODE): INTEGER require attached {like Current} o do ensure o.conforms_to (Current) implies Result = 1 end
	a4 (o: attached ANY): INTEGER require attached {NODE} o do ensure attached {like Current} o implies Result = 1 end
	a5 (o: attached ANY): INTEGER require attached {like Current} o; attached {NODE2} Current do ensure attached {NODE2} o implies Result = 1 end
	a6: INTEGER do ensure generating_type = {attached NODE} implies Result = 1 end
	a7: INTEGER do ensure generating_type = {like Current} implies Result = 1 end
end
