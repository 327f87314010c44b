class PLAIN_LIST [G]
	-- Only what DYNAMIC_LIST leaves deferred, so that its default bodies run.

inherit
	DYNAMIC_LIST [G]

create
	make

feature

	make
		do
			create items.make (0)
		end

	items: ARRAYED_LIST [G]

	item: G
		do
			Result := items.item
		end

	index: INTEGER
		do
			Result := items.index
		end

	count: INTEGER
		do
			Result := items.count
		end

	full: BOOLEAN = False

	cursor: CURSOR
		do
			Result := items.cursor
		end

	valid_cursor (p: CURSOR): BOOLEAN
		do
			Result := items.valid_cursor (p)
		end

	go_to (p: CURSOR)
		do
			items.go_to (p)
		end

	start
		do
			items.start
		end

	copy (other: like Current)
		do
			standard_copy (other)
			items := other.items.twin
		end

	forth
		do
			items.forth
		end

	back
		do
			items.back
		end

	extend (v: G)
		do
			items.extend (v)
		end

	replace (v: G)
		do
			items.replace (v)
		end

	put_front (v: G)
		do
			items.put_front (v)
		end

	put_right (v: G)
		do
			items.put_right (v)
		end

	remove
		do
			items.remove
		end

	remove_left
		do
			items.remove_left
		end

	remove_right
		do
			items.remove_right
		end

	new_chain: like Current
		do
			create Result.make
		end

end
