class FILLER

feature
	fill (b: BASKET; l: ARRAYED_LIST [INTEGER]) do b.set (l) end

end
