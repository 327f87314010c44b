class FAKE
inherit {NONE} PET
feature
end
