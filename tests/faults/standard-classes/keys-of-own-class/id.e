note
	model: value
class ID
inherit
	HASHABLE redefine is_equal end
feature
	value: INTEGER
	is_equal (other: like Current): BOOLEAN
		do Result := value = other.value ensure then Result = (value = other.value) end
	hash_code: INTEGER
		do Result := value.hash_code ensure then Result = value.hash_code end
invariant
	value >= 0
end
