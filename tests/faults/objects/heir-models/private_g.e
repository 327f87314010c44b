note
	model: x
deferred class PRIVATE_G
inherit
	{NONE} GAUGE
feature
	p1 (o: GAUGE)
		deferred
		ensure x = old x + 1; o.x = old o.x
		end
end
