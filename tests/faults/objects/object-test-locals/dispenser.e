note model: n
deferred class DISPENSER feature
n: INTEGER
ticket: INTEGER deferred ensure Result = old n; n = Result + 1 end
ticket3: INTEGER do Result := n; n := n + 1 ensure Result = old n; n = Result + 1 end
end
