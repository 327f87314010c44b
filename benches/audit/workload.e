class WORKLOAD
	-- Calls a stack, a queue and a search tree that have ordinary contracts. It prints a checksum.

create
	make

feature

	rounds: INTEGER = 20_000

	items: INTEGER = 16

	make
			-- Each round makes 8 calls for each item.
		local
			stack: CHAINED_STACK [INTEGER]
			queue: RING [INTEGER]
			tree: SEARCH_TREE
			round, i, key, sum: INTEGER
		do
			from round := 1 until round > rounds loop
				create stack
				create queue.make (items)
				create tree
				from i := 1 until i > items loop
					key := (key * 31 + round) \\ 101
					stack.put (key)
					queue.put (key)
					tree.put (key)
					i := i + 1
				end
				from i := 1 until i > items loop
					if tree.has (stack.item + 1) then
						sum := sum + 1
					end
					sum := (sum + queue.item) \\ 1_000_003
					stack.remove
					queue.remove
					i := i + 1
				end
				round := round + 1
			end
			print (sum.out + "%N")
		end

end

class CHAINED_CELL [G]

create
	make

feature

	item: G

	next: detachable CHAINED_CELL [G]

	make (v: G; rest: like next)
		do
			item := v
			next := rest
		ensure
			item = v
			next = rest
		end

end

class CHAINED_STACK [G]

feature

	count: INTEGER

	is_empty: BOOLEAN
		do
			Result := top = Void
		ensure
			Result = (count = 0)
		end

	item: G
		require
			not is_empty
		do
			check attached top as cell then
				Result := cell.item
			end
		end

	put (v: G)
		do
			create top.make (v, top)
			count := count + 1
		ensure
			count = old count + 1
			item = v
		end

	remove
		require
			not is_empty
		do
			if attached top as cell then
				top := cell.next
			end
			count := count - 1
		ensure
			count = old count - 1
		end

feature {NONE}

	top: detachable CHAINED_CELL [G]

invariant
	count >= 0
	is_empty = (count = 0)

end

class RING [G]

create
	make

feature

	count: INTEGER

	make (capacity: INTEGER)
		require
			capacity > 0
		do
			create area.make_empty (capacity)
		end

	item: G
		require
			count > 0
		do
			Result := area [head]
		end

	put (v: G)
		require
			count < area.capacity
		do
			area.force (v, (head + count) \\ area.capacity)
			count := count + 1
		ensure
			count = old count + 1
			old count = 0 implies item = v
		end

	remove
		require
			count > 0
		do
			head := (head + 1) \\ area.capacity
			count := count - 1
		ensure
			count = old count - 1
		end

	area: SPECIAL [G]

	head: INTEGER

invariant
	0 <= count and count <= area.capacity
	0 <= head and head < area.capacity

end

class SEARCH_TREE

feature

	count, key: INTEGER

	left, right: detachable SEARCH_TREE

	has (v: INTEGER): BOOLEAN
		do
			if count > 0 and then attached (if v < key then left else right end) as branch then
				Result := v = key or else branch.has (v)
			end
		ensure
			count = 0 implies not Result
		end

	put (v: INTEGER)
		do
			if count = 0 then
				key := v
				create left
				create right
			elseif v /= key and attached (if v < key then left else right end) as branch then
				branch.put (v)
			end
			count := 1 + size (left) + size (right)
		ensure
			has (v)
			count >= old count
		end

	size (branch: like left): INTEGER
		do
			if attached branch then
				Result := branch.count
			end
		end

invariant
	count >= 0
	attached left as l implies (l.count = 0 or l.key < key)
	attached right as r implies (r.count = 0 or r.key > key)

end
