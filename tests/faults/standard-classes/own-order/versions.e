note
	model: n

deferred class VERSIONS 

feature

	n: INTEGER

	spare: detachable ANY

feature

	eq_major (a, b: VERSION): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.major = b.major) implies Result = 0
		end

	eq_tag (a, b: VERSION): INTEGER
		require
			a ~ b
		deferred
		ensure
			(a.tag = b.tag) implies Result = 0
		end

	key_eq (t: HASH_TABLE [INTEGER, VERSION]; a, b: VERSION): INTEGER
		require
			a ~ b and t.has (a)
		deferred
		ensure
			(t.has (b)) implies Result = 0
		end

	key_tag (t: HASH_TABLE [INTEGER, VERSION]; a: VERSION): INTEGER
		require
			t.has (a)
		deferred
		ensure
			(across t as c some c.key.tag = a.tag end) implies Result = 0
		end

	key_major (t: HASH_TABLE [INTEGER, VERSION]; a: VERSION): INTEGER
		require
			t.has (a)
		deferred
		ensure
			(across t as c some c.key.major = a.major end) implies Result = 0
		end

	list_eq (l: ARRAYED_LIST [VERSION]; a, b: VERSION): INTEGER
		require
			l.object_comparison and l.has (a) and a ~ b
		deferred
		ensure
			(l.has (b)) implies Result = 0
		end

	list_tag (l: ARRAYED_LIST [VERSION]; a: VERSION): INTEGER
		require
			l.has (a)
		deferred
		ensure
			(across l as c some c.item.tag = a.tag end) implies Result = 0
		end

	up (a, b: VERSION; x, y: COMPARABLE): INTEGER
		require
			x = a and y = b and a.major < b.major
		deferred
		ensure
			(x < y) implies Result = 0
		end

	any_eq (a, b: VERSION; x, y: ANY): INTEGER
		require
			x = a and y = b and a ~ b
		deferred
		ensure
			(x ~ y) implies Result = 0
		end

end
