class GB [G]
feature
	
end
