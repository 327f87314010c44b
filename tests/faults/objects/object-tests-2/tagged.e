note
	model: t
deferred class TAGGED
feature
	t: INTEGER
end
