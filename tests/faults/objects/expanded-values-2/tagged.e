note
	model: v

expanded class TAGGED

feature

	v, tag: INTEGER

end
