deferred class TRAVERSABLE [G]

inherit
	CONTAINER [G]

feature

	item: G
		require
			not_off: not off
		deferred
		end

	off: BOOLEAN
		deferred
		end

	start
		deferred
		end

	do_all (action: PROCEDURE [G])
		require
			action_exists: action /= Void
		do
			linear_representation.do_all (action)
		end

	do_if (action: PROCEDURE [G]; test: FUNCTION [G, BOOLEAN])
		require
			action_exists: action /= Void
			test_exists: test /= Void
		do
			linear_representation.do_if (action, test)
		end

	there_exists (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		require
			test_exists: test /= Void
		do
			Result := linear_representation.there_exists (test)
		end

	for_all (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		require
			test_exists: test /= Void
		do
			Result := linear_representation.for_all (test)
		end

end

deferred class LINEAR [G]

inherit
	TRAVERSABLE [G]

feature

	index: INTEGER
		deferred
		end

	after: BOOLEAN
		deferred
		end

	off: BOOLEAN
		do
			Result := is_empty or after
		end

	exhausted: BOOLEAN
		do
			Result := off
		end

	item_for_iteration: G
		require
			not_off: not off
		do
			Result := item
		end

	finish
		deferred
		end

	forth
		require
			not_after: not after
		deferred
		end

	search (v: like item)
		do
			from until exhausted or else are_matching_items (v, item) loop
				forth
			end
		end

	has (v: like item): BOOLEAN
		do
			start
			search (v)
			Result := not exhausted
		end

	index_of (v: like item; i: INTEGER): INTEGER
		require
			positive_occurrences: i > 0
		local
			seen: INTEGER
		do
			from start until seen = i or exhausted loop
				seen := seen + are_matching_items (v, item).to_integer
				Result := Result + 1
				forth
			end
			Result := if seen = i then Result else 0 end
		end

	occurrences (v: like item): INTEGER
		do
			from start until exhausted loop
				Result := Result + are_matching_items (v, item).to_integer
				forth
			end
		end

	linear_representation: LINEAR [G]
		do
			Result := Current
		end

	do_all (action: PROCEDURE [G])
		local
			mark: detachable CURSOR
		do
			mark := marked_position
			from start until after loop
				action.call ([item])
				forth
			end
			return_to_mark (mark)
		end

	do_if (action: PROCEDURE [G]; test: FUNCTION [G, BOOLEAN])
		local
			mark: detachable CURSOR
		do
			mark := marked_position
			from start until after loop
				if test.item ([item]) then
					action.call ([item])
				end
				forth
			end
			return_to_mark (mark)
		end

	there_exists (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		do
			Result := has_item_answering (test, True)
		end

	for_all (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		do
			Result := not has_item_answering (test, False)
		end

feature {NONE}

	has_item_answering (test: FUNCTION [G, BOOLEAN]; answer: BOOLEAN): BOOLEAN
		local
			mark: detachable CURSOR
		do
			mark := marked_position
			from start until Result or after loop
				Result := test.item ([item]) = answer
				forth
			end
			return_to_mark (mark)
		end

	marked_position: detachable CURSOR
		do
			if attached {CURSOR_STRUCTURE [G]} Current as structure then
				Result := structure.cursor
			end
		end

	return_to_mark (mark: detachable CURSOR)
		do
			if mark /= Void and attached {CURSOR_STRUCTURE [G]} Current as structure then
				structure.go_to (mark)
			end
		end

end

deferred class BILINEAR [G]

inherit
	LINEAR [G]

feature

	before: BOOLEAN
		deferred
		end

	off: BOOLEAN
		do
			Result := before or after
		end

	back
		require
			not_before: not before
		deferred
		end

	search (v: like item)
		do
			if before and not is_empty then
				forth
			end
			Precursor (v)
		end

end

deferred class SEQUENCE [G]

inherit
	ACTIVE [G]
	BILINEAR [G]
	FINITE [G]

feature

	readable, writable: BOOLEAN
		do
			Result := not off
		end

	force (v: like item)
		require
			extendible: extendible
		do
			extend (v)
		end

	put (v: like item)
		do
			extend (v)
		end

	append (s: SEQUENCE [G])
		require
			argument_not_void: s /= Void
		local
			source: SEQUENCE [G]
		do
			source := if s = Current then twin else s end
			from source.start until source.exhausted loop
				extend (source.item)
				source.forth
			end
		end

	prune (v: like item)
		do
			start
			search (v)
			if not exhausted then
				remove
			end
		end

	prune_all (v: like item)
		do
			from start until exhausted loop
				if are_matching_items (v, item) then
					remove
				else
					forth
				end
			end
		end

end

deferred class COUNTABLE [G]

inherit
	INFINITE [G]

feature

	item (i: INTEGER): G
		require
			positive_argument: i > 0
		deferred
		end

end

deferred class COUNTABLE_SEQUENCE [G]

inherit
	COUNTABLE [G]
		rename
			item as i_th
		end
	LINEAR [G]

feature

	index: INTEGER

	item: G
		do
			Result := i_th (index)
		end

	after, extendible, prunable, writable, replaceable: BOOLEAN = False

	readable: BOOLEAN = True

	start
		do
			index := 1
		end

	forth
		do
			index := index + 1
		end

feature {NONE}

	finish
		do
		end

end
