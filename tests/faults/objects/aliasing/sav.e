note
	model: bal, rate

class SAV

inherit ACC

feature

	rate: INTEGER

invariant
	bal >= 10

end
