note
	model: a

frozen class LONE

inherit {NONE} PART

feature

	limit: INTEGER = 1

	is_part: INTEGER
		do
		ensure (attached {PART} Current) implies Result = 0
		end

end
