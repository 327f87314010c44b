note model: tag
deferred class SERIES
feature
	tag: INTEGER
	term (n: INTEGER): INTEGER deferred end
	sum (n: INTEGER): INTEGER require n >= 0 deferred ensure n = 0 implies Result = 0; n > 0 implies Result = sum (n - 1) + term (n) end
end
