frozen class CAT inherit AN
feature
	
end
