note
	model: item

class BOX [G]

create make

feature

	item: G

	make (x: G) do item := x ensure item = x end

end
