note
	model: args

deferred class TUPLE_MODEL

feature

	args: TUPLE
	reset 
		deferred
		end

end
