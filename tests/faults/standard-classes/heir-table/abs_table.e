class ABS_TABLE
inherit
	HASH_TABLE [INTEGER, INTEGER] redefine same_keys, hash_code_of end
create make
feature
	same_keys (a, b: INTEGER): BOOLEAN
		do
			Result := a.abs = b.abs
		ensure then
			Result = (a.abs = b.abs)
		end
feature {NONE}
	hash_code_of (k: INTEGER): INTEGER do Result := k.abs.hash_code end
end
