note
	model: x, cap
deferred class ATTR_GAUGE
inherit
	GAUGE
feature
	x: INTEGER
	cap: INTEGER
invariant
	x <= cap
end
