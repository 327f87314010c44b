note
	model: seq
deferred class AS1
feature
	seq: MML_SEQUENCE [INTEGER]
feature
	has_unit : BOOLEAN require seq.count = 2; seq [1] = 1 deferred ensure Result = seq.exists (agent (i, x: INTEGER): BOOLEAN do Result := 1 // x = 1 end) end

	guarded : INTEGER require seq.count = 2; seq [1] = 1; seq [2] = 1; seq.exists (agent (i, x: INTEGER): BOOLEAN do Result := seq [i + 1] = x end) deferred end


end
