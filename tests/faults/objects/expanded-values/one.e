note model: n
expanded class ONE
inherit ANY redefine default_create end
feature
	n: INTEGER
feature {NONE}
	default_create do n := 1 ensure then n = 1 end
end
