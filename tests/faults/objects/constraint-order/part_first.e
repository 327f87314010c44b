note
	model: n

deferred class PART_FIRST [G -> {PART, COMPARABLE}]

feature

	n: INTEGER

	equal_order (x, y: G): INTEGER
		deferred
		ensure (x ~ y implies not (x < y)) implies Result = 0
		end

end
