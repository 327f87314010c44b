note
	model: level

deferred class TABLE_QUERIES

feature

	level: INTEGER

	found_idiom (t: attached HASH_TABLE [INTEGER, INTEGER]; k: INTEGER): INTEGER
		deferred
		ensure
			(t.has_key (k) implies t.found_item = t.item (k)) implies Result = 0
		end

	found_flag (t: attached HASH_TABLE [INTEGER, INTEGER]; k: INTEGER): INTEGER
		deferred
		ensure
			(t.has_key (k) = t.found) implies Result = 0
		end

	keys_items (t: attached HASH_TABLE [INTEGER, INTEGER]): INTEGER
		require
			not t.is_empty
		deferred
		ensure
			(t.item (t.current_keys [1]) = t.linear_representation [1]) implies Result = 0
		end

	slots (t: attached HASH_TABLE [INTEGER, INTEGER]; i: INTEGER): INTEGER
		require
			t.is_empty
		deferred
		ensure
			(not t.valid_iteration_index (i)) implies Result = 0
		end

	st_width (t: attached STRING_TABLE [INTEGER]; a: attached STRING_8; b: attached STRING_32): INTEGER
		require
			a.same_string_general (b)
		deferred
		ensure
			(t.has (a) = t.has (b)) implies Result = 0
		end

	ht_width (t: attached HASH_TABLE [INTEGER, READABLE_STRING_GENERAL]; a: attached STRING_8; b: attached STRING_32): INTEGER
		require
			a.same_string_general (b)
		deferred
		ensure
			(t.has (a) = t.has (b)) implies Result = 0
		end

	has_item_of (t: attached HASH_TABLE [INTEGER, INTEGER]; k: INTEGER): INTEGER
		require
			t.has (k)
		deferred
		ensure
			(t.has_item (t [k])) implies Result = 0
		end

end
