note model: name
class NAMED feature
name: detachable STRING
set_name (s: attached STRING) do name := s.twin ensure attached name as x and then x.same_string (s) end
set_name2 (s: attached STRING) do name := s.twin ensure attached name as x implies x.count = s.count end
end
