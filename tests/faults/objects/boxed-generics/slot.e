note
	model: item
deferred class SLOT [G]
feature
	item: G
end
