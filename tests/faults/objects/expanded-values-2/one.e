expanded class ONE

inherit ANY redefine default_create end

feature

	v: INTEGER

	default_create do v := 1 ensure then v = 1 end

invariant
	v >= 1

end
