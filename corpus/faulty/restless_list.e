note
	description: "A list whose search leaves a trace."

class
	RESTLESS_LIST [G]

inherit
	PD_LINKED_LIST [G]
		redefine
			has
		end

create
	wipe_out

feature

	has (v: G): BOOLEAN
			-- Fault: it moves the cursor, which is part of the model.
		do
			from start until off or else item = v loop
				forth
			end
			Result := not off
		end

end
