note model: id
class TICKET
create make
feature
	id: INTEGER
feature {NONE}
	make (t: TALLY) do id := t.n ensure id = old t.n end
end
