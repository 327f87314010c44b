note
	model: it
frozen class FIX [G]
feature
	it: G
end
