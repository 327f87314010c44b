note model: item
deferred class BOX [G]
feature
	item: G
end
