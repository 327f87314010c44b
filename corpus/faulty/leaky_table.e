note
	description: "A table that forgets half of a removal."

class
	LEAKY_TABLE [K, G]

inherit
	PD_LIST_TABLE [K, G]
		redefine
			remove
		end

create
	make

feature

	remove (k: K)
			-- Fault: the value stays.
		do
			search (k)
			keys.remove
		end

end
