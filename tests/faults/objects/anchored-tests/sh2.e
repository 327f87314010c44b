class SH2 inherit SH
feature
	
end
