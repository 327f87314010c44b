note
	model: n

deferred class KEYS 

feature

	n: INTEGER

	spare: detachable ANY

feature

	id_value (t: HASH_TABLE [INTEGER, ID]; a: ID): INTEGER
		require
			t.has (a)
		deferred
		ensure
			(across t as c some c.key.value = a.value end) implies Result = 0
		end

	id_eq (t: HASH_TABLE [INTEGER, ID]; a: ID): INTEGER
		require
			t.has (a)
		deferred
		ensure
			(across t as c some c.key ~ a end) implies Result = 0
		end

	id_inv (t: HASH_TABLE [INTEGER, ID]): INTEGER
		deferred
		ensure
			(across t as c all c.key.value >= 0 end) implies Result = 0
		end

	id_has (t: HASH_TABLE [INTEGER, ID]): INTEGER
		deferred
		ensure
			(across t as c all t.has (c.key) end) implies Result = 0
		end

	id_all (t: HASH_TABLE [INTEGER, ID]; a: ID): INTEGER
		require
			t.has (a) and across t as c all c.key.value > 5 end
		deferred
		ensure
			(a.value > 5) implies Result = 0
		end

	ver_eq (t: HASH_TABLE [INTEGER, VERSION]; a: VERSION): INTEGER
		require
			t.has (a)
		deferred
		ensure
			(across t as c some c.key ~ a end) implies Result = 0
		end

	ver_all (t: HASH_TABLE [INTEGER, VERSION]; a: VERSION): INTEGER
		require
			t.has (a) and across t as c all c.key.major > 5 end
		deferred
		ensure
			(a.major > 5) implies Result = 0
		end

	ver_keys (t: HASH_TABLE [INTEGER, VERSION]; a, b: VERSION): INTEGER
		require
			t.has (a) and t.has (b) and t.count = 1
		deferred
		ensure
			(a.major = b.major) implies Result = 0
		end

	id_keys (t: HASH_TABLE [INTEGER, ID]; a, b: ID): INTEGER
		require
			t.has (a) and t.has (b) and t.count = 1
		deferred
		ensure
			(a.value = b.value) implies Result = 0
		end

	ver_list (l: ARRAYED_LIST [VERSION]; a: VERSION): INTEGER
		require
			l.has (a)
		deferred
		ensure
			(across l as c some c.item.major = a.major end) implies Result = 0
		end

	id_list (l: ARRAYED_LIST [ID]; a: ID): INTEGER
		require
			l.has (a)
		deferred
		ensure
			(across l as c some c.item.value = a.value end) implies Result = 0
		end

	str_all (t: HASH_TABLE [INTEGER, STRING]; a: STRING): INTEGER
		require
			t.has (a) and across t as c all not c.key.is_empty end
		deferred
		ensure
			(not a.is_empty) implies Result = 0
		end

end
