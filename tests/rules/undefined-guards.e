-- Connectives guard their right side, `old` included, and `across` stops at the item that decides it.

note
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	by_implies (x: INTEGER) -- expect: complete, sound, feasible
		deferred
		ensure
			x /= 0 implies n = old (6 // x)
			x = 0 implies n = 0
		end

	by_and_then (x: INTEGER): BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = (x /= 0 and then 6 // x > 1)
		end

	by_or_else (x: INTEGER): BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = (x = 0 or else 6 // x > 1)
		end

	by_and (x: INTEGER): BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = (x /= 0 and 6 // x > 1)
		end

	by_or (x: INTEGER): BOOLEAN -- expect: complete, sound, feasible
		deferred
		ensure
			Result = (x = 0 or 6 // x > 1)
		end

	by_across: BOOLEAN -- expect: complete, sound, not infeasible
		deferred
		ensure
			Result = across 1 |..| 2 as i some 6 // (2 - i.item) > 0 end
		end

	wrong_order (x: INTEGER): BOOLEAN -- expect: complete, sound, infeasible
		deferred
		ensure
			Result = (6 // x > 1 and x /= 0)
		end

end
