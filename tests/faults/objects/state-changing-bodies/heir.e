class HEIR inherit BASE rename n as z redefine hook, step end
feature
	hook do z := z + 1 end
	step: INTEGER do Result := Precursor end
end
