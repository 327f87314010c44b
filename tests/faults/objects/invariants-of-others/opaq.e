deferred class OPAQ
feature
	peek: INTEGER deferred end
end
