expanded class HOLD [G]

feature

	item: G

end
