deferred class TAG_HOLDER
inherit
	HOLDER redefine k end
feature
	k: TAGGED deferred end
end
