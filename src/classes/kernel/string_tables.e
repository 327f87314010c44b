deferred class BUILT_IN_TABLE_OUTCOME [G]
	-- What the last command on a table did.

feature

	found_item: detachable G

	search_item: detachable G
		do
			Result := found_item
		end

	conflict: BOOLEAN
		do
			Result := control = conflict_constant
		end

	found: BOOLEAN
		do
			Result := control = found_constant
		end

	inserted: BOOLEAN
		do
			Result := control = inserted_constant
		end

	not_found: BOOLEAN
		do
			Result := control = not_found_constant
		end

	removed: BOOLEAN
		do
			Result := control = removed_constant
		end

	replaced: BOOLEAN
		do
			Result := control = replaced_constant
		end

feature {NONE}

	control: INTEGER

	conflict_constant: INTEGER = 1

	found_constant: INTEGER = 2

	inserted_constant: INTEGER = 4

	not_found_constant: INTEGER = 8

	removed_constant: INTEGER = 16

	replaced_constant: INTEGER = 32

end

class HASH_TABLE_CURSOR

inherit
	CURSOR

create
	make

feature

	position: INTEGER

	make (i: INTEGER)
		do
			position := i
		end

end

class HASH_TABLE_ITERATION_CURSOR [G, K -> detachable HASHABLE]

inherit
	READABLE_INDEXABLE_ITERATION_CURSOR [G]
	TABLE_ITERATION_CURSOR [G, K]

create
	make

feature

	target: HASH_TABLE [G, K]

	cursor_index: INTEGER

	item: G
		do
			Result := target.content [target_index]
		end

	key: K
		do
			Result := target.keys [target_index]
		end

	after: BOOLEAN
		do
			Result := target_index < 0 or target_index >= target.keys.count
		end

	start
		do
			Precursor
			cursor_index := 1
		end

	forth
		do
			across 1 |..| step is k loop
				if is_reversed then
					target_index := target.previous_iteration_position (target_index)
				else
					target_index := target.next_iteration_position (target_index)
				end
			end
			cursor_index := cursor_index + 1
		end

end

class STRING_TABLE [G]

inherit
	HASH_TABLE [G, READABLE_STRING_GENERAL]

create
	make, make_equal, make_caseless, make_equal_caseless

feature {NONE}

	make_caseless (n: INTEGER)
		require
			n_non_negative: n >= 0
		do
			is_case_insensitive := True
			make (n)
		end

	make_equal_caseless (n: INTEGER)
		require
			n_non_negative: n >= 0
		do
			make_caseless (n)
			compare_objects
		end

feature

	is_case_insensitive: BOOLEAN

	hash_code_of (key: READABLE_STRING_GENERAL): INTEGER
		do
			Result := if is_case_insensitive then key.case_insensitive_hash_code else key.hash_code end
		end

	same_keys (sought, key: READABLE_STRING_GENERAL): BOOLEAN
		do
			Result := if is_case_insensitive then sought.is_case_insensitive_equal (key) else sought.same_string (key) end
		end

	is_equal (other: like Current): BOOLEAN
		do
			Result := is_case_insensitive = other.is_case_insensitive and then Precursor (other)
		end

end
