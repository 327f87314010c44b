note
	model: n
class SH
feature
	n: INTEGER
	kind (o: attached SH): INTEGER do ensure attached {like Current} o implies Result = 1 end
	other (o: attached SH): INTEGER require not attached {like Current} o do ensure Result = 1 end
	same (o: attached SH): INTEGER require not same_type (o) do ensure Result = 1 end
	tw (o: attached SH): INTEGER require o /~ Current; o.n = n do ensure Result > 1 end
end
