deferred class HEAP_LIKE

inherit
	DISPENSER [INTEGER]

feature

	item: INTEGER
		deferred
		ensure then across Current as c all c.item <= Result end
		end

end
