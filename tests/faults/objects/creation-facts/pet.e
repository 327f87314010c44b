note model: n
class PET
create make, make_in
feature
	n: INTEGER
feature {NONE}
	make (o: OWNER) do n := 1 ensure old (o.pet /= Current) implies n = 1 end
	make_in (l: ARRAYED_LIST [PET]) require not l.object_comparison do n := 1 ensure n = 1; not old l.has (Current) end
end
