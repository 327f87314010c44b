deferred class RECORD
inherit NAMED KEYED
end
