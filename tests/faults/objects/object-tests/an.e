deferred class AN
feature
	
end
