note
	model: a

deferred class NEEDS

feature

	a: INTEGER

	f (i: INTEGER): INTEGER require i > 0 deferred ensure i > 0 implies Result = 1 end

end
