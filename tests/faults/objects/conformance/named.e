note
	model: t
deferred class NAMED
feature
	t: INTEGER
invariant
	t > 0
end
