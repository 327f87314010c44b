note model: tag
deferred class TAGGED
feature
	tag: INTEGER
end
