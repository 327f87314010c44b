-- A container's model is its contents. Cursors and spare capacity are hidden, and `has' compares with `='.

note
	model: bag

deferred class CONTAINER [G]

inherit
	ITERABLE [G]

feature

	bag: MML_BAG [G]

	count: INTEGER
		deferred
		ensure
			Result = bag.count
		end

	is_empty: BOOLEAN
		deferred
		ensure
			Result = bag.is_empty
		end

	has (v: G): BOOLEAN
		deferred
		ensure
			Result = bag.has (v)
		end

	occurrences (v: G): INTEGER
		deferred
		ensure
			Result = bag [v]
		end

	for_all (test: PREDICATE [G]): BOOLEAN
		deferred
		ensure
			Result = bag.domain.for_all (test)
		end

	there_exists (test: PREDICATE [G]): BOOLEAN
		deferred
		ensure
			Result = bag.domain.exists (test)
		end

	object_comparison: BOOLEAN

end

deferred class COLLECTION [G] inherit CONTAINER [G] end

note
	model: sequence

deferred class LINEAR [G]

inherit
	COLLECTION [G]

feature

	sequence: MML_SEQUENCE [G]

	bag: MML_BAG [G]
		attribute
		ensure then
			Result = sequence.to_bag
		end

	index: INTEGER
		deferred
		ensure
			0 <= Result and Result <= count + 1
		end

	before: BOOLEAN
		deferred
		ensure
			Result = (index = 0)
		end

	after: BOOLEAN
		deferred
		ensure
			Result = (index = count + 1)
		end

	off, exhausted: BOOLEAN
		deferred
		ensure
			Result = (before or after)
		end

	item: G
		require
			not off
		deferred
		ensure
			Result = sequence [index]
		end

	is_equal (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (sequence = other.sequence)
		end

end

deferred class LIST [G]

inherit
	LINEAR [G]

feature

	lower: INTEGER = 1

	upper: INTEGER
		deferred
		ensure
			Result = count
		end

	valid_index (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = sequence.domain [i]
		end

	i_th alias "[]", at alias "@" (i: INTEGER): G
		require
			valid_index (i)
		deferred
		ensure
			Result = sequence [i]
		end

	first: G
		require
			not is_empty
		deferred
		ensure
			Result = sequence.first
		end

	last: G
		require
			not is_empty
		deferred
		ensure
			Result = sequence.last
		end

	capacity: INTEGER
		deferred
		ensure
			Result >= count
		end

end

deferred class SEQUENCE [G] inherit LINEAR [G] end

deferred class CHAIN [G] inherit LIST [G] end

deferred class DYNAMIC_LIST [G] inherit LIST [G] end

class ARRAYED_LIST [G] inherit DYNAMIC_LIST [G] end

class LINKED_LIST [G] inherit DYNAMIC_LIST [G] end

class TWO_WAY_LIST [G] inherit LINKED_LIST [G] end

deferred class DISPENSER [G]
	-- The sequence is in the order of removal.

inherit
	LINEAR [G]
		rename
			item as item_at_cursor
		end

feature

	item: G
		require
			not is_empty
		deferred
		ensure
			Result = sequence.first
		end

end

deferred class STACK [G] inherit DISPENSER [G] end

deferred class QUEUE [G] inherit DISPENSER [G] end

class ARRAYED_STACK [G] inherit STACK [G] end

class LINKED_STACK [G] inherit STACK [G] end

class ARRAYED_QUEUE [G] inherit QUEUE [G] end

class LINKED_QUEUE [G] inherit QUEUE [G] end

note
	model: sequence, lower

deferred class READABLE_INDEXABLE [G]

inherit
	CONTAINER [G]

feature

	sequence: MML_SEQUENCE [G]

	lower: INTEGER

	bag: MML_BAG [G]
		attribute
		ensure then
			Result = sequence.to_bag
		end

	upper: INTEGER
		deferred
		ensure
			Result = lower + sequence.count - 1
		end

	capacity: INTEGER
		deferred
		ensure
			Result = sequence.count
		end

	valid_index (i: INTEGER): BOOLEAN
		deferred
		ensure
			Result = (lower <= i and i <= upper)
		end

	item alias "[]", at alias "@" (i: INTEGER): G
		require
			valid_index (i)
		deferred
		ensure
			Result = sequence [i - lower + 1]
		end

	same_items (other: like Current): BOOLEAN
		deferred
		ensure
			Result = (sequence = other.sequence)
		end

	is_equal (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (sequence = other.sequence and lower = other.lower)
		end

end

class ARRAY [G] inherit READABLE_INDEXABLE [G] end

class SPECIAL [G]

inherit
	READABLE_INDEXABLE [G]

invariant
	lower = 0

end

note
	model: set

deferred class SET [G]

inherit
	COLLECTION [G]

feature

	set: MML_SET [G]

	bag: MML_BAG [G]
		attribute
		ensure then
			Result = set.to_bag
		end

	is_subset (other: SET [G]): BOOLEAN
		deferred
		ensure
			Result = (set <= other.set)
		end

	is_superset (other: SET [G]): BOOLEAN
		deferred
		ensure
			Result = (set >= other.set)
		end

	disjoint (other: SET [G]): BOOLEAN
		deferred
		ensure
			Result = set.disjoint (other.set)
		end

end

class ARRAYED_SET [G] inherit SET [G] end

class LINKED_SET [G] inherit SET [G] end

note
	model: map

class HASH_TABLE [G, K]

inherit
	CONTAINER [G]
		rename
			has as has_item
		end

feature

	map: MML_MAP [K, G]

	bag: MML_BAG [G]
		attribute
		ensure then
			Result = map.to_bag
		end

	has, has_key (key: K): BOOLEAN
		deferred
		ensure
			Result = map.domain [key]
		end

	item alias "[]", at alias "@" (key: K): detachable G
		deferred
		ensure
			Result = if has (key) then map [key] else ({G}).default end
		end

	definite_item (key: K): G
		require
			has (key)
		deferred
		ensure
			Result = map [key]
		end

	is_equal (other: like Current): BOOLEAN
		deferred
		ensure then
			Result = (map = other.map)
		end

end

class STRING_TABLE [G] inherit HASH_TABLE [G, STRING] end
