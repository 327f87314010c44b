deferred class CONST_GAUGE
inherit
	GAUGE
feature
	cap: INTEGER = 9
end
