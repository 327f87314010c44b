note
	model: item
class GB [G]
feature
	item: G
end
