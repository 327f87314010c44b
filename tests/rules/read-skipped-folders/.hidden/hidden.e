deferred class HIDDEN

feature

	n: INTEGER

end
