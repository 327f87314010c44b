note
	model: k
deferred class POOL
feature
	k: INTEGER
	q1 (s: ARRAYED_LIST [attached BIG]; r: ARRAYED_LIST [attached BOX])
		require s.count = 1; r.count = 1; across s as e all r.has (e.item) and e.item.v = 10 end; across r as e all e.item.v = 11 end; not r.object_comparison
		deferred
		ensure k > 0
		end
	q2 (s: MML_SEQUENCE [attached BIG]; r: MML_SEQUENCE [attached BOX])
		require s.count = 1; r |=| s; across r as e all e.item.v = 0 end
		deferred
		ensure k > 0
		end
	q3 (s: MML_SEQUENCE [attached BIG]; r: MML_SEQUENCE [attached BOX])
		deferred
		ensure across s as e all e.item.v = 10 end; across r as e all e.item.v = 11 end
		end
	q4 (s: MML_SEQUENCE [attached BIG]; x: attached BOX)
		require across s as e some e.item = x and e.item.v > 0 end
		deferred
		ensure x.v = 0
		end
	q5 (s: MML_SEQUENCE [attached WATCH]; x: attached BOX)
		require across s as e some e.item.b = x and e.item.m = x.v end
		deferred
		ensure x.v = old x.v + 1
		end
end
