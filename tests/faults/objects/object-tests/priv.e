class PRIV inherit {NONE} DOG
feature
	
end
