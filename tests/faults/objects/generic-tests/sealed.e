note
	model: item

frozen class SEALED [G]

create make

feature

	item: G

	make (x: G) do item := x ensure item = x end

end
