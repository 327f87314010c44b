class METER

feature
	value: INTEGER assign set
	set (v: INTEGER) do value := v ensure value = v end
	bump do value := value + 1 ensure value = old value + 1 end
	me: METER do Result := Current end
	take: INTEGER do value := value + 1; Result := value end
	take_twice: INTEGER do Result := take + take end
	note_text: detachable STRING

end
