class QUOTED_TEXT
inherit
	STRING_8 redefine out end
create make
feature
	out: STRING
		do
			Result := "'" + Precursor + "'"
		ensure then
			Result.count = count + 2
		end
end
