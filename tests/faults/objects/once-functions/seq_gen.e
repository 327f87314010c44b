class SEQ_GEN feature
n: INTEGER
next_id: INTEGER do n := n + 1; Result := n end
skip do if next_id > 0 then end end
has_next: BOOLEAN do Result := next_id > 0; Result := True ensure Result end
via_proc: BOOLEAN do skip; Result := True ensure Result end
inline: BOOLEAN do (agent do n := n + 1 end).call (Void); Result := True ensure Result end
leaf: detachable ANY
mk: BOOLEAN do create leaf; Result := True ensure Result end
dbg: BOOLEAN do debug n := 1 end Result := True ensure Result end
attempt (a: ANY): BOOLEAN do leaf ?= a; Result := True ensure Result end
shared: INTEGER once ("OBJECT") n := n + 1; Result := 1 ensure Result = 1 end
set_up once n := 5 end
ready: BOOLEAN do set_up; Result := True ensure Result end
end
