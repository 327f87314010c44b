class TAGGED_ARRAY
inherit
	ARRAY [INTEGER] redefine is_equal end
create make_empty
feature
	is_equal (other: like Current): BOOLEAN
		do
			Result := same_items (other)
		ensure then
			Result = same_items (other)
		end
end
