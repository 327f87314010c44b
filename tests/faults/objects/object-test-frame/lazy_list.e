note model: items
class LAZY_LIST feature
items: detachable ARRAYED_LIST [INTEGER]
add (v: INTEGER) do create items.make (1); if attached items as l then l.extend (v) end ensure attached items as l and then l.has (v) end
end
