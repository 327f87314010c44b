class TAGGED_TEXT inherit STRING create make_empty
feature tag: INTEGER end
