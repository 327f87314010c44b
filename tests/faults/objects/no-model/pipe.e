note model: level
deferred class PIPE
feature
	level: INTEGER
	push (s: SINK; f: FILE_SINK) note modify: s__size require s = f deferred ensure f.size = old f.size + 1 end
	clash (s: SINK; f: FILE_SINK) deferred ensure s.size = 1; f.size = 2 end
	flip (l: LAMP; q: QUIET_LAMP) require l = q deferred ensure l.is_on /= old q.is_on end
	dim (l: LAMP; q: QUIET_LAMP): INTEGER require l = q deferred ensure l.is_on = q.is_on implies Result = 1 end
	drop (s: SINK) deferred ensure s.size = old s.size + 1; level = s.size end
end
