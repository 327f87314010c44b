note
	model: item
class CRATE [G]
feature
	item: detachable G
end
