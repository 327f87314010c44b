deferred class SINK
feature
	size: INTEGER deferred end
end
