class CAT

inherit PET

feature

end
