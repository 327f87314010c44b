deferred class PAIR_HOLDER
inherit
	HOLDER redefine k end
feature
	k: PAIRED deferred end
end
