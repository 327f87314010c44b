note
	model: item
class WRAP [G]
feature
	item: G
end
