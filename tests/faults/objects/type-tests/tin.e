frozen class TIN [G]
inherit CRATE [G]
feature
end
