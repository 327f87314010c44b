note model: id
deferred class KEYED
feature
	id: INTEGER deferred end
end
