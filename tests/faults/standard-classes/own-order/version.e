note
	model: major, tag
class VERSION
inherit
	COMPARABLE
	HASHABLE undefine is_equal end
feature
	major, tag: INTEGER
	is_less alias "<" (other: like Current): BOOLEAN
		do Result := major < other.major ensure then Result = (major < other.major) end
	hash_code: INTEGER
		do Result := major.hash_code ensure then Result = major.hash_code end
end
