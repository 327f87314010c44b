class DOG inherit AN
feature
	
end
