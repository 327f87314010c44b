note
	model: rank
class CARD
inherit
	COMPARABLE
	HASHABLE undefine is_equal end
feature
	rank: INTEGER
	is_less alias "<" (other: like Current): BOOLEAN
		do Result := rank < other.rank ensure then Result = (rank < other.rank) end
	hash_code: INTEGER do Result := rank.hash_code end
	beats (other: like Current): BOOLEAN
		do Result := Current > other ensure Result = (Current > other) end
	promote do rank := rank + 1 ensure Current > old twin end
end
