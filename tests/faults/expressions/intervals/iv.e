note
	model: n
deferred class IV
feature
	n: INTEGER
feature
	span (k: INTEGER): MML_INTERVAL require k >= 1 deferred ensure not Result.is_empty; Result.lower = 1; Result.upper = k end

	inside (r: MML_INTERVAL; k: INTEGER): BOOLEAN require not r.is_empty; r.lower <= k; k <= r.upper deferred ensure r.has (k) implies Result end

	size (r: MML_INTERVAL): INTEGER require not r.is_empty deferred ensure Result = r.count; Result = r.upper - r.lower + 1 end


end
