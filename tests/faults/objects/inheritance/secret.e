note
	model: a

deferred class SECRET

inherit {NONE} BASE

feature

	is_base: INTEGER
		deferred
		ensure (not attached {BASE} Current) implies Result = 0
		end

end
