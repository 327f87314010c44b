deferred class EXTRA

feature

	n: INTEGER

end
