note
	model: n

deferred class VIEWS 

feature

	n: INTEGER

	spare: detachable ANY

feature

	less (a, b: VERSION; x, y: COMPARABLE): INTEGER
		require
			x = a and y = b and a < b
		deferred
		ensure
			(x < y) implies Result = 0
		end

	down (x, y: COMPARABLE): INTEGER
		require
			x < y
		deferred
		ensure
			(attached {VERSION} x as a and then attached {VERSION} y as b implies a.major < b.major) implies Result = 0
		end

	hash (a: VERSION; h: HASHABLE): INTEGER
		require
			h = a
		deferred
		ensure
			(h.hash_code = a.hash_code) implies Result = 0
		end

	hash_def (a: VERSION; h: HASHABLE): INTEGER
		require
			h = a and a.major = 1
		deferred
		ensure
			(h.hash_code = 1) implies Result = 0
		end

	test_up (a, b: VERSION): INTEGER
		require
			a.major < b.major
		deferred
		ensure
			(attached {COMPARABLE} a as x and then x < b) implies Result = 0
		end

	int_up (x, y: COMPARABLE): INTEGER
		deferred
		ensure
			(attached {INTEGER} x as a and then attached {INTEGER} y as b and then a < b implies x < y) implies Result = 0
		end

	int_hash (h: HASHABLE): INTEGER
		deferred
		ensure
			(attached {INTEGER} h as a implies h.hash_code = a.hash_code) implies Result = 0
		end

	str_hash (h: HASHABLE): INTEGER
		deferred
		ensure
			(attached {STRING} h as a implies h.hash_code = a.hash_code) implies Result = 0
		end

	int_out (h: ANY): INTEGER
		deferred
		ensure
			(attached {INTEGER} h as a implies h.out ~ a.out) implies Result = 0
		end

	str_out (h: ANY): INTEGER
		deferred
		ensure
			(attached {STRING} h as a implies h.out ~ a) implies Result = 0
		end

	list_down (h: ITERABLE [INTEGER]): INTEGER
		require
			across h as c all c.item > 0 end
		deferred
		ensure
			(attached {ARRAYED_LIST [INTEGER]} h as a and then not a.is_empty implies a.first > 0) implies Result = 0
		end

end
