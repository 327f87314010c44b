-- A hash table compares its keys with `~`.

deferred class A

feature

	equal_keys (t: attached HASH_TABLE [INTEGER, STRING]; a, b: attached STRING): INTEGER -- expect: complete, sound, feasible
		require
			t.has (a)
			a ~ b
		deferred
		ensure
			(t.has (b)) implies Result = 0
		end

	other_keys (t: attached HASH_TABLE [INTEGER, STRING]; a, b: attached STRING): INTEGER -- expect: incomplete, sound, feasible
		require
			t.has (a)
		deferred
		ensure
			(t.has (b)) implies Result = 0
		end

	string_table (t: attached STRING_TABLE [INTEGER]; a: attached STRING): INTEGER -- expect: complete, sound, feasible
		require
			t.has (a)
		deferred
		ensure
			(not t.is_empty) implies Result = 0
		end

end
