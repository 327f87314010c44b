deferred class OUTPUT
inherit DEVICE
end
