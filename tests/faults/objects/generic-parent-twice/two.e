deferred class TWO
inherit
	SLOT [NATURAL_8] rename item as small, put as put_small select small, put_small end
	SLOT [INTEGER] rename item as big, put as put_big end
feature
	sign: INTEGER deferred ensure big >= 0 implies Result = 1 end
	lower deferred ensure big = -1 end
	negative: INTEGER require big < 0 deferred ensure Result = 1 end
end
