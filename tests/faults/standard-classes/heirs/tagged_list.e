note model: tag
class TAGGED_LIST inherit ARRAYED_LIST [INTEGER] create make
feature tag: INTEGER end
