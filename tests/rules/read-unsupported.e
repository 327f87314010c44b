-- Constructs without a meaning are unsupported, and cost only their own feature.
-- diagnostic: a cursor is supported only
-- diagnostic: address
-- diagnostic: shuffled
-- diagnostic: collection
-- diagnostic: Precursor

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	cursor (a: attached ARRAY [INTEGER]): BOOLEAN -- expect: unsupported, unsupported, unknown
		deferred
		ensure
			Result = across a as c all c.after end
		end

	known_cursor (a: attached ARRAY [INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(across a as c all c.is_first = (c.cursor_index = 1) end) implies Result = 0
		end

	address (p: POINTER): BOOLEAN -- expect: unsupported, unsupported, unknown
		deferred
		ensure
			Result = (p = $n)
		end

	operation (s: MML_SET [INTEGER]): BOOLEAN -- expect: unsupported, unsupported, unknown
		deferred
		ensure
			Result = s.shuffled.is_empty
		end

	many (s: MML_SET [A]) -- expect: unsupported, unsupported, unknown
		require
			modify (s)
		deferred
		ensure
			n = 0
		end

	size: INTEGER -- expect: complete, sound, feasible
		note
			status: functional
		do
			Result := n
		end

end

deferred class B

inherit
	A redefine size end

feature

	size: INTEGER -- expect: unsupported, sound|unsupported, not infeasible
		note
			status: functional
		do
			Result := Precursor + 1
		end

end
