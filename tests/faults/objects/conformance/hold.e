note
	model: it
class HOLD [G]
feature
	it: G
end
