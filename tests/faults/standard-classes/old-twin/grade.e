note
	model: rank
class GRADE
inherit
	COMPARABLE
feature
	rank: INTEGER
	is_less alias "<" (other: like Current): BOOLEAN
		do Result := rank < other.rank ensure then Result = (rank < other.rank) end
	up_flipped do rank := rank + 1 ensure (old twin) < Current end
	down do rank := rank - 1 ensure Current < old twin end
	up_weak do rank := rank + 1 ensure Current >= old twin; rank = old rank + 1 end
	down_weak do rank := rank - 1 ensure Current <= old twin; rank = old rank - 1 end
end
