note
	model: x
deferred class SHAPE
feature
	x: INTEGER deferred end
	tag: INTEGER deferred end
end
