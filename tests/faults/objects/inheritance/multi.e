note
	model: n

deferred class MULTI [G -> {PART rename a as pa end, COMPARABLE}]

feature

	n: INTEGER

	get (x: G): INTEGER
		deferred
		ensure Result = x.pa
		end

	set (x: G)
		deferred
		ensure x.pa > 0
		end

	two (x: G; y: PART)
		deferred
		ensure x.pa = 1; y.a = 2
		end

	order (x, y: G): INTEGER
		deferred
		ensure (not (x < y and y < x)) implies Result = 0
		end

	equal_order (x, y: G): INTEGER
		deferred
		ensure (x ~ y implies not (x < y)) implies Result = 0
		end

	order_equal (x, y: G): INTEGER
		deferred
		ensure ((x <= y and y <= x) implies x = y) implies Result = 0
		end

end
