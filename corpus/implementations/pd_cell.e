note
	description: "An item, and a link to the next."
	model: item, right

class
	PD_CELL [G]

create
	make

feature -- Queries

	item: G

	right: detachable PD_CELL [G]

feature -- Commands

	make (v: G; next: like right)
		do
			item := v
			right := next
		ensure
			item = v
			right = next
		end

end
