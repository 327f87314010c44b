note
	description: "A list of linked cells."

class
	PD_LINKED_LIST [G]

inherit
	PD_LIST [G]

create
	wipe_out

feature -- Model

	sequence: MML_SEQUENCE [G]
		local
			cell: like first
		do
			create {MML_FINITE_SEQUENCE [G]} Result.empty
			from cell := first until cell = Void loop
				Result := Result.extended (cell.item)
				cell := cell.right
			end
		end

	index: INTEGER

feature -- Queries

	count: INTEGER

	off: BOOLEAN
		do
			Result := index < 1 or index > count
		end

	item: G
		do
			Result := cell_at (index).item
		end

	has (v: G): BOOLEAN
		local
			cell: like first
		do
			from cell := first until cell = Void or Result loop
				Result := cell.item = v
				cell := cell.right
			end
		end

	duplicate (n: INTEGER): PD_LINKED_LIST [G]
		local
			i: INTEGER
		do
			create Result.wipe_out
			from i := (index + n.min (count + 1) - 1).min (count) until i < index.max (1) loop
				Result.put_right (cell_at (i).item)
				i := i - 1
			variant
				i + 1
			end
		end

feature -- Commands

	start
		do
			index := 1
		end

	forth
		do
			index := index + 1
		end

	finish
		do
			index := count
		end

	replace (v: G)
		do
			cell_at (index).make (v, cell_at (index).right)
		end

	put_front (v: G)
		do
			create first.make (v, first)
			count := count + 1
			index := 1
		end

	put_right (v: G)
		do
			link (index, create {PD_CELL [G]}.make (v, cell_at (index + 1)))
			count := count + 1
		end

	remove
		do
			link (index - 1, cell_at (index + 1))
			count := count - 1
		end

	merge_right (other: PD_LIST [G])
		local
			position: INTEGER
		do
			position := index
			from other.start until other.off loop
				put_right (other.item)
				forth
				other.forth
			end
			index := position
			other.wipe_out
		end

	wipe_out
		do
			first := Void
			count := 0
			index := 0
		end

feature {NONE} -- Cells

	first: detachable PD_CELL [G]

	cell_at (position: INTEGER): like first
		local
			i: INTEGER
		do
			Result := first
			from i := 1 until i = position loop
				Result := Result.right
				i := i + 1
			end
		end

	link (position: INTEGER; cell: like first)
			-- Make `cell' the one after `position'.
		do
			if position = 0 then
				first := cell
			else
				cell_at (position).make (cell_at (position).item, cell)
			end
		end

end
