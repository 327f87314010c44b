deferred class TWOS
inherit SERIES
feature
	term (n: INTEGER): INTEGER do Result := 2 ensure then Result = 2 end
end
