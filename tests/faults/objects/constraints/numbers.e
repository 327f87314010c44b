deferred class NUMBERS
inherit PLAIN [INTEGER]
end
