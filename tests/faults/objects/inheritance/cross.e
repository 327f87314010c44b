note
	model: a, limit

deferred class CROSS

inherit BASE rename a as limit, limit as a end

feature

end
