note model: level
deferred class JUDGE
feature
	level: INTEGER
	same (a: ONES; b: TWOS; n: INTEGER): INTEGER require n >= 0 deferred ensure a.sum (n) = b.sum (n) implies Result = 1 end
	total (a: ONES; b: TWOS): INTEGER deferred ensure Result = a.sum (1) + b.sum (1) end
	is_even (n: INTEGER): BOOLEAN require n >= 0 deferred ensure Result = (n = 0 or else is_odd (n - 1)) end
	is_odd (n: INTEGER): BOOLEAN require n >= 0 deferred ensure Result = (n /= 0 and then is_even (n - 1)) end
	liar (n: INTEGER): BOOLEAN deferred ensure Result = (n > 0 and then not liar (n)) end
	parity: INTEGER deferred ensure is_even (2) implies Result = 1 end
	wobble (n: INTEGER): INTEGER deferred ensure n = 0 implies Result = wobble (1); n = 1 implies Result = wobble (0); n /= 0 and n /= 1 implies Result = 0 end
end
