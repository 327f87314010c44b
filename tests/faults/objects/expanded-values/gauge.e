note model: tank
expanded class GAUGE
feature
	tank: detachable TANK
	reading: INTEGER do if attached tank as t then Result := t.level end ensure attached tank as t implies Result = t.level end
end
