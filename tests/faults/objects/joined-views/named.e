note model: id
deferred class NAMED
feature
	id: INTEGER deferred end
end
