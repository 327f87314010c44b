-- A recursive body over an MML value is assumed to terminate, with a warning.

note
	model: items

deferred class A

feature

	items: MML_SEQUENCE [INTEGER] -- expect: complete, sound, feasible

	total: INTEGER -- expect: complete, sound, not infeasible; warns terminates
		deferred
		ensure
			Result = sum (items)
		end

	size: INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			Result = items.count
		end

feature {NONE}

	sum (s: MML_SEQUENCE [INTEGER]): INTEGER
		note
			status: functional
		do
			Result := if s.is_empty then 0 else s.first + sum (s.but_first) end
		end

end
