note
	model: rank
class TOKEN
inherit
	COMPARABLE
feature
	rank: INTEGER
	is_less alias "<" (other: like Current): BOOLEAN
		do Result := rank < other.rank end
end
