deferred class INPUT
inherit DEVICE
end
