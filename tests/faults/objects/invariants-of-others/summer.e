note
	model: b
deferred class SUMMER
feature
	b: attached BOX
	total: INTEGER deferred end
invariant
	total = b.v + 1
end
