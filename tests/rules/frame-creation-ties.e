-- To make a view of an object does not change that object.
note model: n
class SOURCE feature
	n: INTEGER -- expect: complete, sound, feasible
end

note model: source, seen
class VIEW create make, make_cleared feature {NONE}
	make (s: attached SOURCE) do source := s ensure source = s end -- expect: complete, sound, feasible|unknown
	make_cleared (s: attached SOURCE) do source := s ensure source = s; seen = 0 end -- expect: complete, sound, feasible|unknown
feature
	source: attached SOURCE -- expect: complete, sound, feasible
	seen: INTEGER -- expect: complete, sound, feasible
invariant
	seen = source.n
end

-- Where changes are listed in notes, an argument that none lists stays.
note model: seen
class GLANCE create make feature {NONE}
	make (s: attached SOURCE) do ensure seen = s.n end -- expect: complete, sound, feasible
feature
	seen: INTEGER -- expect: complete, sound, feasible
	forget note modify: seen do ensure seen = 0 end -- expect: complete, sound, feasible
end

-- The frame of a command holds when it creates, too.
note model: item, next
class LINK create put feature
	item: INTEGER -- expect: complete, sound, feasible
	next: detachable LINK -- expect: complete, sound, feasible
	put (v: INTEGER) note modify: item do item := v ensure item = v end -- expect: complete, sound, feasible
end
