frozen class TABBY inherit BEAST
feature
	
invariant
	age <= 1
end
