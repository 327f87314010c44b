note model: item
deferred class SLOT [G]
feature
	item: G
	put (v: G) deferred ensure item = v end
end
