class SUB inherit BOX create make
feature
	
end
