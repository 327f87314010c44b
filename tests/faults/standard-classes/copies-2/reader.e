note model: text
class READER inherit ANY redefine copy, is_equal end
feature text, position: INTEGER
 copy (other: like Current) do text := other.text; position := 0 ensure then position = 0 end
 is_equal (other: like Current): BOOLEAN do Result := text = other.text ensure then Result = (text = other.text) end
end
