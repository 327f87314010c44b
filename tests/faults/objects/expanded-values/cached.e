note model: v
expanded class CACHED
feature
	v: INTEGER
	hits: INTEGER
	same (other: CACHED): INTEGER require other.v = v; other.hits = hits do Result := 1 ensure Current = other implies Result = 1 end
	move (other: like Current) do v := other.v + 1 ensure v = other.v + 1 end
end
