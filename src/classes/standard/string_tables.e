note
	model: map, object_comparison, is_case_insensitive
	iteration: map
	iteration_order: unspecified

class STRING_TABLE [G]
	-- The map has the keys as they were first spelled. A caseless table looks among them for one that differs only
	-- in case.

inherit
	HASH_TABLE [G, READABLE_STRING_GENERAL]

create
	make, make_equal, make_caseless, make_equal_caseless

feature

	make, make_equal (n: INTEGER)
		deferred
		ensure then
			not is_case_insensitive
		end

	is_case_insensitive: BOOLEAN
		note
			status: stable
		attribute
		end

	same_keys (a, b: READABLE_STRING_GENERAL): BOOLEAN
		note
			status: functional
		do
			Result := if is_case_insensitive then a.is_case_insensitive_equal (b) else a.same_string (b) end
		end

	is_equal (other: like Current): BOOLEAN
		note
			status: functional
		do
			Result := is_case_insensitive = other.is_case_insensitive and if is_case_insensitive then
				same_caseless_entries (other) else same_entries (other) end
		end

	disjoint (other: HASH_TABLE [G, READABLE_STRING_GENERAL]): BOOLEAN
		note
			status: functional
		do
			Result := across other.map.domain is k all not has (k) end
		end

feature {NONE}

	make_caseless (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			map = create {MML_MAP [KEY [READABLE_STRING_GENERAL], G]}
			not object_comparison
			is_case_insensitive
			witness: is_as_made (n)
		end

	make_equal_caseless (n: INTEGER)
		require
			n >= 0
		deferred
		ensure
			map = create {MML_MAP [KEY [READABLE_STRING_GENERAL], G]}
			object_comparison
			is_case_insensitive
			witness: is_as_made (n)
		end

	key_of (key: READABLE_STRING_GENERAL): KEY [READABLE_STRING_GENERAL]
		note
			status: internal, functional
		do
			Result := if is_case_insensitive and then not spellings (key).is_empty then spellings (key).any_item else
				exact_key (key) end
		end

	has_plain_keys: BOOLEAN
		note
			status: internal, functional
		do
			Result := not is_case_insensitive
		end

	exact_key (key: READABLE_STRING_GENERAL): KEY [READABLE_STRING_GENERAL]
		note
			status: internal
		deferred
		ensure
			Result = key.sequence
		end

	spellings (key: READABLE_STRING_GENERAL): MML_SET [KEY [READABLE_STRING_GENERAL]]
		note
			status: internal
		deferred
		ensure
			Result = map.domain.filtered (agent (k: KEY [READABLE_STRING_GENERAL];
				wanted: READABLE_STRING_GENERAL): BOOLEAN do
				Result := wanted.is_case_insensitive_equal (k) end (?, key))
		end

	same_caseless_entries (other: like Current): BOOLEAN
		note
			status: internal
		deferred
		ensure
			Result = (object_comparison = other.object_comparison and count = other.count and
				across map.domain is k all other.has (k) and then matches (map [k], other.definite_item (k)) end)
		end

	stored_key (key: READABLE_STRING_GENERAL): KEY [READABLE_STRING_GENERAL]
		note
			status: internal, functional
		do
			Result := exact_key (key)
		end

invariant
		-- The cheapest way to show no two keys that differ only in case.
	witness: is_case_insensitive implies map.count <= 1

end
