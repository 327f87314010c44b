class BIG_PLAN
inherit PLAN redefine quota end
feature
	quota: INTEGER once Result := 50 end

end
