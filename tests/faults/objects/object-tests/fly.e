deferred class FLY
feature
	
end
