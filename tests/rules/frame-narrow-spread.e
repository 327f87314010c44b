note model: is_full
deferred class OUTLET feature
	is_full: BOOLEAN deferred end -- expect: complete, sound, feasible
	send deferred ensure relevant (is_full) end -- expect: incomplete, sound, feasible
end

-- The parent's clause mentions a constant here, and so releases nothing.
note model: width
class DRAIN inherit OUTLET feature
	is_full: BOOLEAN = False -- expect: complete, sound, feasible
	width: INTEGER -- expect: complete, sound, feasible
	send do end -- expect: complete, sound, feasible
end

-- A flag that a copy takes over is no part of what the copy holds.
note model: n, is_open
deferred class TRAY feature
	n: INTEGER -- expect: complete, sound, feasible
	is_open: BOOLEAN -- expect: complete, sound, feasible
	duplicate: attached TRAY deferred ensure Result.n = n; Result.is_open = is_open end -- expect: complete, sound, feasible|unknown
	clear deferred ensure duplicate.n = 0 end -- expect: complete, sound, feasible|unknown
end
