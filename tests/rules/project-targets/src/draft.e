deferred class DRAFT

feature

	n: INTEGER

end
