class NAMED_LIST
inherit
	ARRAYED_LIST [INTEGER] redefine is_equal end
create make
feature
	tag: INTEGER
	set_tag (t: INTEGER) do tag := t ensure tag = t end
	is_equal (other: like Current): BOOLEAN
		do
			Result := Precursor (other) and tag = other.tag
		ensure then
			Result implies tag = other.tag
		end
end
