class TAGGED_TABLE inherit HASH_TABLE [INTEGER, STRING] create make
feature tag: INTEGER end
