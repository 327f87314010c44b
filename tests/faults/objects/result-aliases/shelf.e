note
	model: items

class SHELF

feature

	items: ARRAYED_LIST [INTEGER]

	all_items: ARRAYED_LIST [INTEGER]
		do Result := items
		ensure Result = items; Result.count > 0
		end

end
