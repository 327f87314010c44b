note model: items
class HOLDER create make
feature make do create items.make (0) end
items: ARRAYED_LIST [INTEGER] end
