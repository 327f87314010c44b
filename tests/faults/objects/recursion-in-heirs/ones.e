deferred class ONES
inherit SERIES
feature
	term (n: INTEGER): INTEGER do Result := 1 ensure then Result = 1 end
end
