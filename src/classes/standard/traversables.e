note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class ACTIVE [G]

inherit
	BAG [G]

feature

	item: G
		require
			readable
		deferred
		end

	readable: BOOLEAN
		deferred
		ensure
			Result implies not is_empty
		end

	writable: BOOLEAN
		deferred
		ensure
			Result implies readable
		end

	replaceable: BOOLEAN
		note
			status: functional
		do
			Result := True
		end

	replace (v: G)
		require
			writable and replaceable
		deferred
		ensure
			item = v
		end

	remove
		require
			prunable and writable
		deferred
		end

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class CURSOR_STRUCTURE [G]

inherit
	ACTIVE [G]

feature

	cursor: CURSOR
		deferred
		ensure
			witness: valid_cursor (Result)
		end

	valid_cursor (p: CURSOR): BOOLEAN
		deferred
		end

	go_to (p: CURSOR)
		require
			valid_cursor (p)
		deferred
		end

end

note
	model: bag, object_comparison
	iteration: bag
	iteration_order: unspecified

deferred class TRAVERSABLE [G]

inherit
	CONTAINER [G]

feature

	item: G
		require
			not off
		deferred
		end

	off: BOOLEAN
		deferred
		ensure
			is_empty implies Result
		end

	start
		deferred
		end

	for_all (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		require
			test /= Void
		deferred
		ensure
			Result = all_pass (test)
		end

	there_exists (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		require
			test /= Void
		deferred
		ensure
			Result = some_pass (test)
		end

	do_all (action: PROCEDURE [G])
		require
			action /= Void
		deferred
		end

	do_if (action: PROCEDURE [G]; test: FUNCTION [G, BOOLEAN])
		require
			action /= Void and test /= Void
		deferred
		end

feature {NONE}

	all_pass (test: FUNCTION [G, BOOLEAN]): BOOLEAN
			-- An heir that has an order stops at the first item that decides.
		note
			status: internal, functional
		do
			Result := bag.domain.for_all (test)
		end

	some_pass (test: FUNCTION [G, BOOLEAN]): BOOLEAN
		note
			status: internal, functional
		do
			Result := bag.domain.exists (test)
		end

end
