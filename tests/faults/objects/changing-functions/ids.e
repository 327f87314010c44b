note model: count
class IDS
feature
	count: INTEGER
	next: INTEGER do count := count + 1; Result := count ensure Result = count end
	wrapped: INTEGER do Result := next ensure Result = count end
	drain: INTEGER do Result := count; Current.reset ensure Result = old count; count = 0 end
	drain_directly: INTEGER do Result := count; reset ensure Result = old count; count = 0 end
	reset do count := 0 ensure count = 0 end
	take (other: IDS): INTEGER require other /= Current do Result := other.count; other.reset ensure Result = old other.count; other.count = 0 end
	checked: BOOLEAN do Result := True ensure Result; count >= old count end
end
