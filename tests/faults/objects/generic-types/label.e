frozen class LABEL
inherit CRATE [STRING]
feature
end
