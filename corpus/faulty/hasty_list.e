note
	description: "A list that merges in the wrong place."

class
	HASTY_LIST [G]

inherit
	PD_LINKED_LIST [G]
		redefine
			merge_right
		end

create
	wipe_out

feature

	merge_right (other: PD_LIST [G])
			-- Fault: a cursor before the first item counts as one on it. Every count comes out right.
		local
			position: INTEGER
		do
			position := index
			index := index.max (count.min (1))
			from other.start until other.off loop
				put_right (other.item)
				forth
				other.forth
			end
			index := position
			other.wipe_out
		end

end
