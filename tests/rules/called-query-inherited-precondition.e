-- Reading an attribute checks no precondition that it inherits.

class COUNTDOWN

inherit
	ITERATION_CURSOR [INTEGER]

feature

	item: INTEGER -- expect: complete, sound, feasible

	after: BOOLEAN -- expect: complete, sound, feasible
		do
			Result := item = 0
		ensure then
			Result = (item = 0)
		end

	forth -- expect: complete, sound, feasible
		do
			item := item - 1
		ensure then
			item = old item - 1
		end

end
