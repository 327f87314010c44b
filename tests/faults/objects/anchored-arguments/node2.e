class NODE2 inherit NODE
feature
	
end
