class TAGGED_CELL inherit CELL [INTEGER] create put
feature tag: INTEGER end
