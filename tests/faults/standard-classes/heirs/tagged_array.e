class TAGGED_ARRAY inherit ARRAY [INTEGER] create make_empty
feature tag: INTEGER end
