note model: n
deferred class PROBE
feature
	n: INTEGER
	
	b1 (x, y: ANY)
		require
			attached {INTEGER} x as i and then attached {INTEGER} y as j and then i /= j and x.is_equal (y)
		deferred
		ensure
			n > old n
		end
	b2 (x: ANY)
		require
			x ~ 3 and x /= 3
		deferred
		ensure
			n > old n
		end
	b3 (x: ANY)
		require
			attached {INTEGER} x and not attached {COMPARABLE} x
		deferred
		ensure
			n > old n
		end
	b4 (x: ANY)
		require
			attached {BOOLEAN} x and attached {NUMERIC} x
		deferred
		ensure
			n > old n
		end
	b5 (x, y, z: ANY)
		require
			attached {BOOLEAN} x and attached {BOOLEAN} y and attached {BOOLEAN} z and x /= y and y /= z and x /= z
		deferred
		ensure
			n > old n
		end
	b6 (x: ANY)
		require
			attached {NATURAL_8} x as i and then i.to_integer_32 > 255
		deferred
		ensure
			n > old n
		end
	b7 (x: attached COMPARABLE)
		require
			x = 3 and attached {INTEGER} x as i and then i > 3
		deferred
		ensure
			n > old n
		end
	b8 (x, y: attached COMPARABLE)
		require
			x = 3 and y = 2 and x < y
		deferred
		ensure
			n > old n
		end
	b9 (x: attached HASHABLE)
		require
			x = 3 and x.hash_code /= 3
		deferred
		ensure
			n > old n
		end
	b10 (x, y: attached TUPLE [a: INTEGER])
		require
			x ~ y
		deferred
		ensure
			n > old n
		end
	b11 (x: ANY; y: attached NUM)
		require
			x ~ y and not attached {NUM} x
		deferred
		ensure
			n > old n
		end
	b12 (x, y: ANY)
		require
			x ~ y and attached {NUM} x as a and then attached {NUM} y as b and then a.v /= b.v
		deferred
		ensure
			n > old n
		end
	b13 (x, y: ANY)
		require
			x ~ y and attached {STRING} x as a and then attached {STRING} y as b and then a.count /= b.count
		deferred
		ensure
			n > old n
		end
	b14 (x, y: ANY)
		require
			x /~ y and attached {STRING} x as a and then attached {STRING} y as b and then a ~ b
		deferred
		ensure
			n > old n
		end
	b15 (x, y: attached ANY)
		require
			x.conforms_to (y) and attached {NUM} y and not attached {NUM} x
		deferred
		ensure
			n > old n
		end
	b16 (x, y: attached NUM)
		require
			x.standard_is_equal (y) and x.v /= y.v
		deferred
		ensure
			n > old n
		end
	b17 (x, y: attached NUM)
		require
			deep_equal (x, y) and x.v /= y.v
		deferred
		ensure
			n > old n
		end
	b18 (x: detachable NUM)
		require
			not deep_equal (x, x)
		deferred
		ensure
			n > old n
		end
	b19 (x, y: attached NUM)
		require
			x.same_type (y) and not x.conforms_to (y)
		deferred
		ensure
			n > old n
		end
	b20 (x: ANY; y: attached NUM)
		require
			attached {like y} x and not attached {NUM} x
		deferred
		ensure
			n > old n
		end
	b21 (x: detachable ANY)
		require
			not attached {detachable NUM} x and x = Void
		deferred
		ensure
			n > old n
		end
	b22 (x: attached NUM; y: attached NUM)
		require
			x.v = y.v and x /= y and standard_equal (x, y)
		deferred
		ensure
			n > old n
		end

end
