class NC inherit {NONE} BOX create make
feature
	
end
