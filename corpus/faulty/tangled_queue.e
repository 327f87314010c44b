note
	description: "A queue that grows carelessly."

class
	TANGLED_QUEUE [G]

inherit
	PD_RING_QUEUE [G]
		redefine
			grow
		end

create
	wipe_out

feature {NONE}

	grow
			-- Fault: items that had wrapped round stay where they were.
		do
			area := area.resized_area (2 * count)
		end

end
