deferred class NAMED
feature
	
end
