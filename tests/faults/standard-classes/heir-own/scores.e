class SCORES
inherit
	ARRAYED_LIST [INTEGER]
create make
feature
	bag: INTEGER
	matches (x: INTEGER): BOOLEAN do Result := has (x) ensure Result = has (x) end
	add (x: INTEGER) do extend (x) ensure count = old count + 1; last = x end
	reset do wipe_out ensure is_empty end
	pick: INTEGER require not off do Result := item ensure Result = item end
	spoil do bag := 1 ensure bag > 0 end
end
