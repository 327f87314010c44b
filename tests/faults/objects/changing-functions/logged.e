class LOGGED
inherit IDS redefine drain_directly, next end
feature
	drain_directly: INTEGER do Result := Precursor end
	next: INTEGER do Result := Precursor end
end
