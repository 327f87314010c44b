deferred class FILE_SINK
inherit SINK
end
