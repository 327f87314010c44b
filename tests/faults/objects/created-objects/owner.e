note
	model: kids
class OWNER

feature
	kids: INTEGER

	add
		do
		ensure
			kids = old kids + 1
		end
end
