deferred class GENERATED

feature

	n: INTEGER

end
