note model: level
deferred class USER
feature
	level: INTEGER
	guarded (n: INTEGER): INTEGER deferred ensure n > 0 implies Result = (create {POSITIVE}.make (n)).x end
	negative (n: INTEGER): INTEGER require n < 0 or else (create {POSITIVE}.make (n + 1)).x > 5 deferred ensure n >= 0 implies Result = 1 end
end
