frozen class SEALED
inherit {NONE} DEVICE
end
