class GS inherit GB [INTEGER]
feature
	
end
