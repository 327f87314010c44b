deferred class JOINED

inherit NEEDS FREE

feature

end
