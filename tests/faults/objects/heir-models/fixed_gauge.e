deferred class FIXED_GAUGE
inherit
	GAUGE
feature
	x: INTEGER = 3
end
